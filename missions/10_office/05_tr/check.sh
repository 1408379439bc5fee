_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  room=$(place Keep/Office)
  decoded=$room/"$(gettext "decoded")"
  expect_intact "$room/$(gettext "message")" "$room/$(gettext "key")"
  expect_written "$decoded"

  same_lines "$SCENE/plain" <"$decoded" && return
  ! cmp -s "$decoded" "$room/$(gettext "message")" || fail "$(gettext "Nothing has changed. tr takes first what is in the text now (the digits), then what to put instead.")"
  ! grep -q '[0-9]' "$decoded" || fail "$(gettext "There are still digits in the text. Give tr all five at once.")"
  fail "$(gettext "That is not Isaure's message yet. Give the digits in the same order as the key, and change nothing else.")"
)
_mission_check
