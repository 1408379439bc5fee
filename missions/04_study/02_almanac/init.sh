_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Keep/Study)

  # Swapping the day and the month must give another weekday, so that the check
  # can recognise that mistake.
  while [ "${weekday-}" = "${swapped-}" ]; do
    day=$(between 1 12)
    month=$(between 1 12)
    year=$(between 1905 1965)
    weekday=$(date -u -d "$year-$month-$day" +%u)
    swapped=$(date -u -d "$year-$day-$month" +%u)
  done
  note weekday "$weekday"
  note swapped "$swapped"

  say "$(gettext "The great tide that woke the shell")\n  $(gettext "day: %s")\n  $(gettext "month: %s")\n  $(gettext "year: %s")" \
    "$day" "$month" "$year" >"$room/$(gettext "almanac")"
)
_mission_init
