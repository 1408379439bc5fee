_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Shore/Wreck)" || return
  note word "$(word)"
  say "$(gettext "To whoever finds my ship: we all swam ashore, and have opened a tea shop. The cargo is yours. To claim it, reply with this one word: %s")" "$(noted word)" | base64 >"$(gettext "bottle")"
  remember "$(gettext "bottle")"
)
_mission_init
