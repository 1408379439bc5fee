_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  for name in "$(gettext "oar")" "$(gettext "sail")"; do
    expect_moved "$name" "$(place Harbour/Beach)" "$(place Harbour/Boathouse)"
  done
)
_mission_check
