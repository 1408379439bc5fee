_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  take_script "$(gettext "bell")"

  hush="$(gettext "hush")"
  weekdays="$(gettext "monday tuesday thursday friday")"

  for hour in "$(between 10 20)" "$(between 0 6)" "$(between 22 23)" 7 21; do
    # shellcheck disable=SC2086
    try "$(pick $weekdays)" "$hour"
    if [ "$hour" -lt 7 ] || [ "$hour" -gt 21 ]; then
      gave "$hush" || wrong "$(gettext "That is night: the hour is less than 7 OR greater than 21. One of the two is enough.")"
    elif ! gave dong; then
      ! wrote '\[\[.*[<>]' || fail "$(gettext "Inside [[ ]], the signs < and > compare words in alphabetical order, so 10 comes before 7. Use -lt and -gt.")"
      case $hour in
        7 | 21) wrong "$(gettext "At 7 and at 21 exactly, the bell still rings. -le and -ge include the limit; -lt and -gt leave it out.")" ;;
        *) wrong "$(gettext "That is daytime on a working day, so the bell rings. -lt means less than, and -gt greater than.")" ;;
      esac
    fi
  done

  for hour in 6 22; do
    try "${weekdays%% *}" "$hour"
    gave "$hush" || wrong "$(gettext "That is night: the hour is less than 7 OR greater than 21. One of the two is enough.")"
  done

  sunday="$(gettext "sunday")"
  try "$sunday" "$(between 8 20)"
  gave "$hush" || wrong "$(gettext "When the day is %s, the hour does not matter. Compare the day with =, spelt exactly like that, and do not forget the \$ of the variable.")" "$sunday"
)
_mission_check
