_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  take_script "$(gettext "oven")"

  # bake HOUR MINUTES DURATION. The two numbers may be written in any way, such as 9:05.
  bake() {
    try "$@"
    total=$(($1 * 60 + $2 + $3))
    numbers=$(printf '%s\n' "$out" | tr -cs '0-9' ' ' | sed -E 's/\b0+([0-9])/\1/g; s/^ | $//g')
    [ "$numbers" != "$((total / 60)) $((total % 60))" ] || return 0
    gave "$((total / 60)) $((total % 60))"
    case $out in
      *[+*/%]*) wrong "$(gettext "The calculation was printed instead of being worked out. Each one must stand inside \$(( )).")" ;;
    esac
    [ "$numbers" != "$1 $(($2 + $3))" ] || fail "$(gettext "An hour has only 60 minutes: the rest must be carried over to the hours.")"
    wrong "$(gettext "Print just two numbers. In minutes since midnight, the answer here is %s: / 60 gives its hours, and %% 60 its minutes.")" "$total"
  }

  on_error="$(gettext "bash complained about the line named above. A calculation needs two pairs of parentheses, and a place for its result: x=\$((2 + 3))")"
  minutes=$(between 10 25)
  bake "$(between 6 11)" "$minutes" "$(between 15 30)"
  bake "$(between 12 18)" "$((minutes + 30))" "$(between 35 55)"
  bake "$(between 1 19)" "$minutes" "$((180 - minutes))"
)
_mission_check
