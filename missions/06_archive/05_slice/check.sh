_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  [ ! -t 0 ] || fail "$(gettext "Octavia waits with an arm out. Send her the lines through a pipe: end your command with | gsh check")"

  # More lines than the book has are wrong anyway, and an endless pipe must end.
  head -n 501 >"$SCENE/given"
  first=$(noted first)
  last=$(noted last)
  sed -n "$first,${last}p" "$SCENE/rules" | cmp -s - "$SCENE/given" && return

  [ -s "$SCENE/given" ] || fail "$(gettext "Nothing came through the pipe. Try your command without | gsh check, to see what it shows.")"
  ! grep -qvxF -f "$SCENE/rules" "$SCENE/given" ||
    fail "$(gettext "Some of those lines are not in the book of rules. Give the file's name to the first command only.")"

  from=$(head -n 1 "$SCENE/given" | tr -cd 0-9)
  to=$(tail -n 1 "$SCENE/given" | tr -cd 0-9)
  say "$(gettext "You sent lines %s to %s. Octavia asked for %s to %s.")" "$from" "$to" "$first" "$last"
  if [ "$to" != "$last" ]; then
    fail "$(gettext "First have head stop at the last line wanted, and give the file's name to head only.")"
  elif [ "$from" = $((first + 1)) ]; then
    fail "$(gettext "One line short! From 3 to 5, there are three lines, not two.")"
  fi
  fail "$(gettext "The end is right. Now have tail keep just as many lines as she wants.")"
)
_mission_check
