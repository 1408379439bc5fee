_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_vi/vi.sh"

  expect_closed
  [ ! -f "$SCENE/saved" ] || return 0
  [ ! -f "$SCENE/complaint" ] || fail %s "$(noted complaint)"
  [ ! -f "$SCENE/abandoned" ] || fail "$(gettext "The poem is safe. Run knock once more, and this time save as you leave.")"
  fail "$(gettext "Bill is still waiting. Run knock: it opens vi for you.")"
)
_mission_check
