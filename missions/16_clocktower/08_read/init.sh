_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  new_scene || return 0

  open_tower
  start_script "$(gettext "alarm")" <<END
# $(gettext "Ask for the name, ask for the time, then print the card.")

END
)
_mission_init
