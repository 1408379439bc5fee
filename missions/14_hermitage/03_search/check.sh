_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_vi/vi.sh"

  diary="$(gettext "diary")"
  expect_closed
  expect_edited "$diary"
  tidied "$HERMITAGE/$diary" >"$SCENE/text"

  if line=$(grep -vxF -f "$SCENE/dreams" "$SCENE/things/$diary" | grep -m 1 -vxF -f "$SCENE/text"); then
    say "$(gettext "This line had to stay, and it was deleted or changed: %s")" "$line"
    spoil "$(gettext "Delete only the dreams of the kraken. In vi, u takes back a slip.")"
  fi
  ! line=$(stray_line "$SCENE/text" "$SCENE/things/$diary") || fail %s "$(grumble stray "$line")"

  ! left=$(grep -cxF -f "$SCENE/dreams" "$SCENE/text") || fail "$(gettext "Dreams of the kraken still in the diary: %s. Search again, and press n until you have been all the way round.")" "$left"
)
_mission_check
