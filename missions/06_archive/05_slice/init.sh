_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Keep/Archive)
  words 500 | awk -v rule="$(gettext "Rule %s: turn the knob marked %s.")" \
    '{ printf rule "\n", NR, $0 }' | tee "$SCENE/rules" >"$room/$(gettext "rules")"
  note first "$(between 120 380)"
  note last $(($(noted first) + $(between 5 8)))
  say "$(gettext "From line %s to line %s, both included.")" \
    "$(noted first)" "$(noted last)" >"$room/$(gettext "request")"
)
_mission_init
