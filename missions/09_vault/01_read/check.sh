_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  envelope=$(place Keep/Vault)/$(gettext "envelope")
  [ -f "$envelope" ] || spoil %s "$(remark lost "$(gettext "envelope")")"
  [ -s "$envelope" ] || spoil %s "$(remark emptied "$(gettext "envelope")")"
  [ -r "$envelope" ] || fail "$(gettext "You still have no permission to read the envelope.")"
  [ -z "$(find "$envelope" -perm /044)" ] || fail "$(gettext "Now others can read it too! Take that back with: chmod go-r envelope")"
  ask "$(gettext "What do you say to Madame Perle?")"
  mind_slips "$(noted word)"
  [ "$answer" = "$(noted word)" ] || fail "$(gettext "She stays shut. Give just the last word in the envelope.")"
)
_mission_check
