_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  [ ! -t 0 ] || fail "$(gettext "Octavia waits with an arm out. Send her the lines through a pipe: end your command with | gsh check")"

  # More lines than the book has are wrong anyway, and an endless pipe must end.
  head -n 501 | grep . >"$SCENE/given"
  first=$(noted first)
  last=$(noted last)
  if sed -n "$first,${last}p" "$SCENE/rules" | cmp -s - "$SCENE/given"; then
    sed 's/^/  /' "$SCENE/oath" && echo
    say "$(gettext "Octavia wipes away a tear, with three arms.")"
    return
  fi

  room=$(place Keep/Archive)
  expect_intact "$room/$(gettext "rules")" "$room/$(gettext "request")"
  [ -s "$SCENE/given" ] || fail "$(gettext "Nothing came through the pipe. Try your command without | gsh check, to see what it shows.")"
  ! grep -qvxF -f "$SCENE/rules" "$SCENE/given" ||
    fail "$(gettext "Some of those lines are not in the book of rules. Try your command without | gsh check, to see what it shows.")"

  from=$(head -n 1 "$SCENE/given" | cut -d . -f 1)
  to=$(tail -n 1 "$SCENE/given" | cut -d . -f 1)
  say "$(gettext "You sent lines %s to %s. Octavia asked for %s to %s.")" "$from" "$to" "$first" "$last"
  if [ "$from" = "$first" ] && [ "$to" = "$last" ]; then
    fail "$(gettext "Both ends are right, but she needs every line between them, once each and in order.")"
  elif [ "$from" != 1 ] && [ "$to" = 500 ]; then
    fail "$(gettext "Those are the last lines of the whole book. After a pipe, give tail no file name: with one, it reads that file and ignores the pipe.")"
  elif [ "$to" != "$last" ]; then
    fail "$(gettext "First get the end right: head, given the file and the number of the last line, stops there.")"
  elif [ "$from" = $((first + 1)) ]; then
    fail "$(gettext "One line short! From 3 to 5, there are three lines, not two.")"
  fi
  fail "$(gettext "The end is right. Now have tail keep just as many lines as she wants.")"
)
_mission_check
