_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Keep/Archive)
  awk -v seed="$(RANDOM)" -v nights="$(between 1500 2500)" -v heading="$(gettext "NIGHT DEGREES WAVES SKY")" \
    -v kinds="$(gettext "fog") $(gettext "rain wind stars snow")" '
    BEGIN {
      srand(seed)
      count = split(kinds, kind)
      split(heading, title)
      row = "%-7s %-9s %-8s %s\n"
      printf row, title[1], title[2], title[3], title[4]
      for (i = 1; i <= nights; i++)
        printf row, i, int(rand() * 12), substr("~~~~~", 1 + int(rand() * 5)), kind[1 + int(rand() * count)]
    }' | tee "$SCENE/weather" >"$room/$(gettext "weather")"
  note count "$(grep -c "$(gettext "fog")" "$SCENE/weather")"
)
_mission_init
