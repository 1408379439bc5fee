_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Keep/Vault)"
  note word "$(word)"
  say "$(gettext "Madame Perle opens only to those who say: %s")" "$(noted word)" >"$(gettext "envelope")"
  chmod 000 "$(gettext "envelope")"
)
_mission_init
