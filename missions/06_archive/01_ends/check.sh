_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  room=$(place Keep/Archive)
  expect_intact "$room/$(gettext "scroll")" "$room/$(gettext "request")"

  # expect_line N FILE: the answer starts with the name on line N of FILE.
  expect_line() {
    answer=$(printf '%s\n' "${answer%%[ :,.]*}" | sed 's/.*/\L&/; s/./\u&/')
    line=$(grep -nxF -e "$answer" "$2" | cut -d : -f 1)
    [ "$line" != "$1" ] || return 0
    mind_stale
    case $line in
      '') fail "$(gettext "No Keeper is called %s. Give the name at the start of the line, and check its spelling.")" "$answer" ;;
      $(($1 - 1)) | $(($1 + 1))) fail "$(gettext "You are one line off. The very first line, or the very last, counts as number 1.")" ;;
      1) fail "$(gettext "That Keeper is at the very edge of the scroll. Read the other end of what your command shows.")" ;;
      ????) fail "$(gettext "That Keeper is from the wrong end: head shows the top, and tail the bottom.")" ;;
      *) fail "$(gettext "That Keeper is on line %s, and Octavia asked for line %s.")" "$line" "$1" ;;
    esac
  }

  ask "$(gettext "Who is the first Keeper that Octavia asked for?")"
  expect_line "$(noted top)" "$SCENE/keepers"

  ask "$(gettext "And the second?")"
  tac "$SCENE/keepers" >"$SCENE/backwards"
  expect_line "$(noted bottom)" "$SCENE/backwards"
)
_mission_check
