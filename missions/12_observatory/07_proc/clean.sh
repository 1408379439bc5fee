_mission_clean() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_sky/sky.sh"
  . "$MISSION_DIR/dormouse.sh"
  . "$MISSION_DIR/../../00_shared/clean.sh"

  cd "$GSH_HOME"
  [ "$GSH_LAST_ACTION" = check_false ] || wake_up
  [ ! -d "$SCENE" ] || return 0
  clear_tmp "$(gettext "Hammocks")"
  clear_tmp "$(gettext "dormouse.pid")"
)
_mission_clean
