_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  pools=$(place Shore/Pools)
  nursery=$pools/$(gettext "Nursery")
  mind_misnamed "$nursery"
  expect_swept "$pools" "$nursery"
  expect_gathered "$nursery"
  expect_none "$nursery" stay
)
_mission_check
