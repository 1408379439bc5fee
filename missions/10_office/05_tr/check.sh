_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_fleet/lists.sh"
  room=$(place Keep/Office)
  decoded=$room/"$(gettext "decoded")"
  expect_intact "$room/$(gettext "message")" "$room/$(gettext "key")"
  [ ! -f "$decoded" ] || [ -s "$decoded" ] ||
    fail "$(gettext "The file %s is empty. tr takes two lists of characters and no file name: feed it the message with <")" "${decoded##*/}"
  take_list "$decoded"

  same_lines "$SCENE/plain" <"$LIST" && return
  ! tr AEIOU aeiou <"$LIST" | same_lines "$SCENE/plain" || fail "$(gettext "Nearly! The vowels must be small letters, as in the key.")"
  ! cmp -s "$decoded" "$room/$(gettext "message")" || fail "$(gettext "Nothing has changed. tr takes first what is in the text now (the digits), then what to put instead.")"
  ! grep -q '[0-9]' "$decoded" || fail "$(gettext "There are still digits in the text. Give tr all five at once.")"
  stray_line "$LIST" "$SCENE/plain" >/dev/null || fail "$(gettext "The vowels are right, but the file must hold the whole message, once.")"
  fail "$(gettext "That is not Isaure's message yet. Give the digits in the same order as the key, and change nothing else.")"
)
_mission_check
