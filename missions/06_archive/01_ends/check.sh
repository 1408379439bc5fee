_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  # expect_line N FILE: the answer is line N of FILE.
  expect_line() {
    line=$(grep -nxF -e "$answer" "$2" | cut -d : -f 1)
    [ -n "$line" ] || fail "$(gettext "%s is nowhere on the scroll. Check the spelling.")" "$answer"
    case $line in
      "$1") ;;
      $(($1 - 1)) | $(($1 + 1))) fail "$(gettext "You are one line off. The very first line, or the very last, counts as number 1.")" ;;
      1) fail "$(gettext "That word is at the very edge of the scroll. Read the other end of what your command shows.")" ;;
      ????) fail "$(gettext "That word is from the wrong end: head shows the top, and tail the bottom.")" ;;
      *) fail "$(gettext "That word is on line %s, and Octavia asked for line %s.")" "$line" "$1" ;;
    esac
  }

  ask "$(gettext "What is the first word?")"
  expect_line "$(noted top)" "$SCENE/scroll"

  ask "$(gettext "And the second?")"
  tac "$SCENE/scroll" >"$SCENE/backwards"
  expect_line "$(noted bottom)" "$SCENE/backwards"
)
_mission_check
