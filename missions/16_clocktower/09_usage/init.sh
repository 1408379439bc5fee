_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  new_scene || return 0

  open_tower
  echo "tempus fugit" >"$(gettext "motto")"
  start_script "$(gettext "engrave")" <<END
# $(gettext "Your two tests go here.")

tr a-z A-Z < "\$1"
END
)
_mission_init
