_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  vault=$(place Keep/Vault)
  flint=$vault/$(gettext "flint")
  if [ ! -f "$flint" ]; then
    [ ! -e "$vault/$(gettext "Safe")/$(gettext "flint")" ] || fail %s "$(remark unmoved "$(gettext "flint")" "$(gettext "Safe")")"
    fail "$(gettext "There is no flint in %s yet. One of the files in the Safe is an archive.")" "$(shown "$vault")"
  fi
  [ "$(stat -c %a "$flint")" = 600 ] || fail "$(gettext "The flint has %s. You alone must be able to read and write it, and nothing more.")" "$(stat -c %A "$flint")"
  is_thing "$flint" || fail %s "$(remark forged "$(shown "$vault")" "$(gettext "flint")")"
)
_mission_check
