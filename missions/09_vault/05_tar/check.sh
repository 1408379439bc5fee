_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  bundle=$(place Keep/Vault)/$(gettext "light").tar.gz
  [ -f "$bundle" ] || fail "$(gettext "There is no %s yet.")" "$(shown "$bundle")"
  gzip -t "$bundle" 2>/dev/null || fail "$(gettext "It is named .gz, but it is not compressed. Did you forget -z?")"
  tar -tzf "$bundle" >"$SCENE/list" 2>/dev/null || fail "$(gettext "That is a compressed file, but not a tar archive.")"

  ! grep -q "$(gettext "anvil")" "$SCENE/list" || fail "$(gettext "The anvil is still in the archive. Remove it from the Kit, and pack again.")"
  for name in "$(gettext "wick")" "$(gettext "cloth")"; do
    tar -xzOf "$bundle" --wildcards "*$name" 2>/dev/null | cmp -s - "$SCENE/things/$name" ||
      fail "$(gettext "The archive lacks this, from the old kit: %s")" "$name"
  done
)
_mission_check
