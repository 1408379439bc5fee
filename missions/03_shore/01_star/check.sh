_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  expect_swept "$(place Shore/Pools)"
  expect_removed
)
_mission_check
