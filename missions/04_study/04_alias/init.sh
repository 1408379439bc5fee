_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Keep/Study)
  say "$(gettext "High water at %s, low water at %s.")" \
    "$(between 8 9):$(between 10 59)" "$(between 14 15):$(between 10 59)" |
    tee "$SCENE/table" >"$room/$(gettext "table")"
  say "$(gettext "Wind: too much. Gulls: too many.")" >"$room/$(gettext "weather")"
)
_mission_init
