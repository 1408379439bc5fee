_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  take_script "$(gettext "alarm")"
  on_error="$(gettext "bash complained about the line named above. In read -p \"QUESTION\" NAME, the question comes right after -p, in quotes, then a space, then the variable without its \$.")"

  # shellcheck disable=SC2046
  set -- $(words 3 | sed 's/./\U&/')
  for name in "$1" "$2 $3"; do
    hour=$(between 4 11)
    minutes=$(between 12 59)
    printf '%s\n' "$name" "$hour:$minutes" >"$SCENE/input"
    announce "./$script"
    say "  $(gettext "(she answers %s, then %s)")" "$name" "$hour:$minutes"
    launch "./$script"
    mind_errors

    # The questions may have been printed too, even on the card's own line.
    card="$minutes $hour $name"
    ! tidy "$out" | grep -qE "(^|[^0-9])$card\$" || continue
    gave "$card"
    wrote '\bread\b' || fail "$(gettext "This script gets no arguments: it must ask for the answers, with read.")"
    ! wrote '\bread\b.* "?[$]\w+"? *$' || fail "$(gettext "read wants the name of the variable to fill, without a \$.")"
    ! wrote '[|] *(IFS=\S+ +)?read' || fail "$(gettext "After a pipe, read fills its variables in a separate shell, and they are lost. Let read take the answer itself, with IFS=: before it.")"
    if printed "$hour:$minutes"; then
      wrote 'IFS' && wrong "$(gettext "The time is still in one piece. Ask for the name first and the time second, with IFS=: and two variables on that second read.")"
      wrong "$(gettext "The time is still in one piece: read cuts at spaces, unless IFS=: stands before it.")"
    fi
    printed "$name" || wrong "$(gettext "The whole name must be on the card. Read the first answer into one variable, and print that variable with its \$.")"
    wrong "$(gettext "The card is one line: the minutes, the hour, then the name, with spaces between them.")"
  done
)
_mission_check
