_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  new_scene || return 0

  open_tower
  word >"$(gettext "cog")"
  mkdir "$(gettext "Springs")"
  start_script "$(gettext "inspect")" <<END
# $(gettext "The name to look for is in \"\$1\". Write your lines below.")

END
)
_mission_init
