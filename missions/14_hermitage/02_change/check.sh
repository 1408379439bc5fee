_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_vi/vi.sh"

  expect_closed
  expect_edited "$(gettext "rules")"
  text=$SCENE/text
  tidied "$HERMITAGE/$(gettext "rules")" >"$text"
  never="$(gettext "Never")"
  rest="$(gettext "trust a gull.")"

  ! grep -qF "$(gettext "SQUAWK")" "$text" || fail "$(gettext "The gull's line is still there. Put the cursor on it, and type dd.")"
  ! line=$(grep -m 1 '#' "$text") || fail "$(gettext "There is still a # to remove with x, on this line: %s")" "$line"

  while IFS= read -r line; do
    grep -qxF -e "$line" "$text" || fail "$(gettext "A line has been lost or changed. Mend it, or start again with gsh reset. It must read: %s")" "$line"
  done <"$SCENE/rules"

  ! grep -qxF -e "$rest" "$text" || fail "$(gettext "The last rule still lacks its first word. At the start of that line, press i, type %s and a space, then press Esc.")" "$never"
  grep -qixF -e "$never $rest" "$text" || fail "$(gettext "The last rule is not quite right. Mind the space: it must read, on one line: %s")" "$never $rest"

  ! line=$(grep -vxF -f "$SCENE/rules" "$text" | grep -m 1 -vixF -e "$never $rest") || fail %s "$(grumble stray "$line")"
)
_mission_check
