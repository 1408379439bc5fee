_mission_clean() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_sky/sky.sh"
  . "$MISSION_DIR/../../00_shared/clean.sh"

  cd "$GSH_HOME"
  [ -d "$SCENE" ] || clear_tmp "$(gettext "Clouds")"
)
_mission_clean
