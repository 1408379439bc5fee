_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Keep/Archive)

  # The funnel moves four times, far apart and far from both ends.
  words 600 | awk -v seed="$(RANDOM)" -v moves="$SCENE/moves" \
    -v entry="$(gettext "Day %s: moved the %s.")" \
    -v box="$(gettext "It is now in the box marked %s.")" \
    -v funnel="$(gettext "funnel")" \
    -v others="$(gettext "ladder kettle broom bucket hammer lamp rope")" '
    BEGIN {
      srand(seed)
      count = split(others, other)
      for (i = 1; i <= 4; i++) day[100 * i + int(rand() * 80)] = 1
    }
    {
      printf entry "\n", NR, (NR in day) ? funnel : other[1 + int(rand() * count)]
      printf "    " box "\n", $0
      if (NR in day) { print > moves; print previous > (moves ".before") }
      previous = $0
    }' >"$room/$(gettext "diary")"
)
_mission_init
