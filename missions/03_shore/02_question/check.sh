_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  pools=$(place Shore/Pools)
  expect_swept "$pools"
  expect_gathered "$pools/$(gettext "Nursery")"
)
_mission_check
