_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  room=$(place Keep/Office)
  roll=$room/"$(gettext "roll")"
  expect_intact "$room/$(gettext "gate")"
  expect_written "$roll"

  if line=$(stray_line "$roll" "$SCENE/at_sea"); then
    case $line in
      *,* | *:*) fail "$(gettext "The line %s is more than a name. Cut out the third column.")" "$line" ;;
      *[[:upper:]]*) fail "$(gettext "%s has capitals. Turn all names into small letters before you sort and compare them.")" "$line" ;;
    esac
    grep -qxF -- "$line" "$SCENE/boats" || fail "$(gettext "'%s' is not a boat. Keep only the lines that start with a digit: the others are the gulls'.")" "$line"
    fail "$(gettext "%s has come back. Compare the two lists once both are in small letters, sorted and free of repeats.")" "$line"
  fi
  ! stray_line "$SCENE/at_sea" "$roll" >/dev/null || fail "$(gettext "You have left a boat out, alone in the dark!")"
  same_lines "$SCENE/at_sea" <"$roll" || fail "$(gettext "The right boats, but some are listed more than once.")"
  grep . "$roll" | cmp -s - "$SCENE/at_sea" || fail "$(gettext "The right boats, but not in alphabetical order.")"
)
_mission_check
