_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_fleet/lists.sh"
  room=$(place Keep/Office)
  gate=$room/"$(gettext "gate")"
  roll=$room/"$(gettext "roll")"
  expect_intact "$gate"
  take_list "$roll"
  mind_blanks "$roll" "$SCENE/at_sea"

  if line=$(stray_line "$LIST" "$SCENE/at_sea"); then
    if ! grep -qixF -- "$line" "$SCENE/boats"; then
      ! cut -d , -f 3 "$gate" | grep -qixF -- "$line" ||
        fail "$(gettext "'%s' is not a boat. Keep only the lines that start with a digit: the others are the gulls'.")" "$line"
      fail "$(gettext "The line '%s' is not just a boat's name. Keep the third column, and nothing else.")" "$line"
    fi
    grep -qxF -- "$line" "$SCENE/boats" || fail "$(gettext "%s has capitals. Turn all names into small letters before you sort and compare them.")" "$line"
    fail "$(gettext "%s has come back. Compare the two lists once both are in small letters, sorted and free of repeats.")" "$line"
  fi
  ! stray_line "$SCENE/at_sea" "$LIST" >/dev/null || fail "$(gettext "You have left a boat out, alone in the dark!")"
  same_lines "$SCENE/at_sea" <"$LIST" || fail "$(gettext "The right boats, but some are listed more than once.")"
  cmp -s "$LIST" "$SCENE/at_sea" || fail "$(gettext "The right boats, but not in alphabetical order.")"
)
_mission_check
