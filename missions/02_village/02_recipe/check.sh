_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  expect_copied "$(gettext "recipe")" "$(place Village/Inn)" "$(place Village/Bakery)"
)
_mission_check
