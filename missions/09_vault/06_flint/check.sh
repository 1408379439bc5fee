_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  vault=$(place Keep/Vault)
  flint=$vault/$(gettext "flint")
  if [ ! -f "$flint" ]; then
    # As it comes out of the archive it cannot be read, so it is looked for by name first.
    name=${flint##*/}
    found=$({ find "$GSH_HOME" -type f -name "$name" 2>/dev/null; whereabouts "$name"; } | head -n 1)
    [ -z "$found" ] || fail %s "$(remark astray "$name" "$(shown "$found")" "$(shown "$vault")")"
    [ -d "$vault/$(gettext "Safe")" ] || spoil %s "$(remark lost "$(gettext "Safe")")"
    fail "$(gettext "There is no flint in %s yet. One of the files in the Safe is an archive.")" "$(shown "$vault")"
  fi
  [ "$(stat -c %a "$flint")" = 600 ] || fail "$(gettext "The flint has %s. You alone must be able to read and write it, and nothing more.")" "$(stat -c %A "$flint")"
  is_thing "$flint" || fail %s "$(remark forged "$(shown "$vault")" "$(gettext "flint")")"
)
_mission_check
