_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  on_syntax="$(gettext "bash cannot make sense of the script. A function starts with NAME() { with nothing between the parentheses, and ends with } on a line of its own. Each for needs its do and its done.")"
  take_script "$(gettext "tune")"
  ring="$(gettext "ring")"

  run
  ! complained "$ring: command not found" || fail "$(gettext "The function %s does not exist yet when the tune calls it. Define it under that very name, above the tune.")" "$ring"
  ! complained 'nesting level' || fail "$(gettext "The function calls itself without end. Close it with } before the tune, and print with echo.")"
  mind_errors
  played=$(tidy "$out")
  altered="$(gettext "The tune itself no longer plays as Horatia wrote it. It must stay below the function's closing }, unchanged. gsh reset gives you her script again, without your work.")"
  [ -n "$played" ] || wrong %s "$altered"

  sound=$(word)
  count=$(between 4 6)
  announce "$ring" "$sound" "$count"
  launch bash "$MISSION_DIR/probe.sh" "$script" "$ring" "$sound" "$count"
  ! complained "$ring: command not found" || fail "$(gettext "The function %s does not exist yet when the tune calls it. Define it under that very name, above the tune.")" "$ring"
  if ! gave "$(seq "$count" | sed "s/.*/$sound/")"; then
    ! wrote '[{][0-9]+[.][.]"?[$]' || fail "$(gettext "Braces cannot count up to a variable. Use \$(seq \"\$2\") instead.")"
    wrong "$(gettext "Inside the function, \$1 is the sound to print, one to a line, and \$2 is the number of times.")"
  fi

  leak=$(grep -svxFf before after | sed -nE '/^declare -\S+ (BASH|_=|_$|EPOCH|FUNCNAME|LINENO|PIPESTATUS|S?RANDOM|SECONDS)/d; s/^declare -\S+ (\w+).*/\1/p' | head -n 1)
  [ -z "$leak" ] || fail "$(gettext "The function changes the variable %s for the whole script. Make this its first line: local %s")" "$leak" "$leak"

  verse="$(gettext "end of verse")"
  [ "$played" = "$(printf 'ding\nding\nding\ndong\n%s\n' "$verse 1" "$verse 2")" ] || fail %s "$altered"
)
_mission_check
