_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Keep/Vault)" || spoil %s "$(remark lost "$(gettext "rules")")"
  while read -r wanted name; do
    [ -f "$name" ] || spoil %s "$(remark lost "$name")"
    mode=$(stat -c %A "$name")
    [ "$mode" = "$wanted" ] || fail "$(gettext "%s has %s, and the rules ask for %s.")" "$name" "$mode" "$wanted"
  done <"$SCENE/rules"
  [ -e "$SCENE/rung" ] || [ -s "$(gettext "bell")" ] || spoil %s "$(remark emptied "$(gettext "bell")")"
  [ -e "$SCENE/rung" ] || fail "$(gettext "The locks are right. Now ring: ./bell")"
)
_mission_check
