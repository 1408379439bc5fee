_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  . "$MISSION_DIR/cuckoo.sh"
  take_script "$(gettext "concert")"
  on_error="$(gettext "bash complained about the line named above. trap wants its whole command between quotes, then EXIT; the draft's name comes from \$(mktemp).")"

  # perform FILE EACH: a concert, by a cuckoo that notes the name of the draft.
  perform() {
    : >"$SCENE/draft"
    hatch "echo \"\$1\" >'$SCENE/draft'" "$2"
    run "$1"
    draft=$(noted draft)
    [ -n "$draft" ] || mind_errors
    [ -n "$draft" ] || wrong "$(gettext "The script must still give its draft to ./%s.")" "$cuckoo"
  }

  # expect_clean ADVICE
  expect_clean() {
    for left in "$draft" "$SCENE"/tmp/*; do
      [ -e "$left" ] || continue
      wrong '%s %s' "$(say "$(gettext "The draft %s was left behind.")" "${left##*/}")" "$1"
    done
  }

  # shellcheck disable=SC2046
  set -- $(words 5)
  printf '%s\n' "$3" "$4" "$5" | sort -r >"$1"
  : >"$2"

  perform "$1" :
  mind_errors
  [ "$(tidy "$out" | sed -n 's/^~ \(.*\) ~$/\1/p')" = "$(sort "$1")" ] || wrong "$(gettext "The cuckoo must still sing the sorted list. Is the draft removed too early, or written under another name?")"
  ! complained 'cannot remove' || fail "$(gettext "rm did not find the draft. Remove it only once, in the trap, and check the name of the variable there.")"
  expect_clean "$(gettext "Call mktemp once, and then set a trap on EXIT that removes the file in that variable.")"
  expect_success
  first=$draft

  perform "$2" :
  [ "$draft" != "$first" ] || wrong "$(gettext "The draft is called %s every time, so two concerts at once would share it. Take its name from \$(mktemp).")" "$draft"
  expect_clean "$(gettext "The cuckoo failed, so the script never reached its last lines. Set the trap on EXIT right after mktemp.")"

  say "$(gettext "This time she will kill the script after the first song.")"
  perform "$1" "kill \$PPID; exit 1"
  expect_clean "$(gettext "Only a trap can clean up after an interruption. In bash, one on EXIT covers every kind of ending.")"
)
_mission_check
