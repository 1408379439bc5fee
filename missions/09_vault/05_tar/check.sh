_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  vault=$(place Keep/Vault)
  old="$(gettext "old").tar.gz"
  bundle=$vault/$(gettext "light").tar.gz

  # holds ARCHIVE NAME: whether that thing is in it, under any name.
  holds() { tar -xOf "$1" 2>/dev/null | grep -qaxF -e "$(tail -n 1 "$SCENE/things/$2")"; }

  lacking=
  for name in "$(gettext "wick")" "$(gettext "cloth")"; do
    holds "$bundle" "$name" && continue
    lacking=$name
    holds "$vault/$old" "$name" || [ -n "$(whereabouts "$name")" ] || spoil %s "$(remark lost "$old")"
  done

  [ -e "$bundle" ] || [ ! -f "$vault/z" ] ||
    fail "$(gettext "tar has made an archive called z: it takes whatever follows the f for the name. Put the f last, as in -czf.")"
  expect_written "$bundle"
  gzip -t "$bundle" 2>/dev/null || fail "$(gettext "It is named .gz, but it is not compressed. Did you forget -z?")"
  tar -tzf "$bundle" >"$SCENE/list" 2>/dev/null || fail "$(gettext "That is a compressed file, but not a tar archive.")"

  ! grep -qF "$old" "$SCENE/list" || fail "$(gettext "You have packed %s too, with the anvil inside it. Pack only the directory that came out of it.")" "$old"
  ! holds "$bundle" "$(gettext "anvil")" || fail "$(gettext "The anvil is still in the archive. Remove it from the Kit, and pack again.")"
  [ -z "$lacking" ] || fail "$(gettext "The archive lacks this, from the old kit: %s")" "$lacking"
)
_mission_check
