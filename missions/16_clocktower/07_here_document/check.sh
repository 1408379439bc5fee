_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  . "$MISSION_DIR/letter.sh"
  on_syntax="$(gettext "bash is reading the letter as commands. Put cat <<EOF on the line above it, and EOF on the line below.")"
  on_error=$on_syntax
  take_script "$(gettext "invite")"

  # shellcheck disable=SC2046
  set -- $(words 3 | sed 's/./\U&/')
  for name in "$1" "$2 $3"; do
    hour=$(between 10 20)
    run "$name" "$hour"
    ! complained 'here-document' || fail "$(gettext "bash never found the end of the here-document. The closing word must be the same as after <<, alone on its line, with no space before or after it.")"
    mind_errors
    gave "$(letter "$name" "$hour" "\$5")" && continue

    ! wrote 'echo *<<' || fail "$(gettext "A here-document is an input, and echo does not read its input. Use cat.")"
    [ -n "$out" ] || fail "$(gettext "The letter must be printed, not saved in a file. Start it with just: cat <<EOF")"
    if ! printed "$name" || ! printed "$hour"; then
      ! wrote "<<-? *[\"'\\\\]" || fail "$(gettext "With quotes around the word after <<, no variable is replaced. Leave them out.")"
      fail "$(gettext "The name and the hour must come from the arguments: write \$1 and \$2 in the letter.")"
    fi
    ! printf '%s\n' "$out" | grep -qE "\"($name|$hour)\"" || fail "$(gettext "In a here-document, quotes are printed like any other character. Write \$1 and \$2 without them.")"
    printed "\$5" || fail %s "$(gettext "The price has vanished: the shell took \$5 for a fifth argument. Put a backslash before its dollar sign.")"
    fail "$(gettext "The wording has changed. Compare the two letters above, punctuation included.")"
  done
)
_mission_check
