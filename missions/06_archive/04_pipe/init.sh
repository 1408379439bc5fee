_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Keep/Archive)
  awk -v seed="$(RANDOM)" -v nights="$(between 1500 2500)" -v night="$(gettext "night")" \
    -v kinds="$(gettext "fog") $(gettext "rain wind stars snow")" '
    BEGIN {
      srand(seed)
      count = split(kinds, kind)
      for (i = 1; i <= nights; i++) print night, i, kind[1 + int(rand() * count)]
    }' | tee "$SCENE/weather" >"$room/$(gettext "weather")"
)
_mission_init
