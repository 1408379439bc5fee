_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  reef=$(place Shore/Reef)
  expect_swept "$reef"
  expect_gathered "$reef/$(gettext "Channel")"
)
_mission_check
