_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Keep/Archive)
  words 2000 | tee "$SCENE/scroll" >"$room/$(gettext "scroll")"
  note top "$(between 12 16)"
  note bottom "$(between 18 22)"
  say "$(gettext "First word: line %s, counting from the top.")\n$(gettext "Second word: line %s, counting from the bottom.")" \
    "$(noted top)" "$(noted bottom)" >"$room/$(gettext "request")"
)
_mission_init
