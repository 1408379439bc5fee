_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Shore/Wreck)" || return
  winch="$(gettext "winch")"
  chest="$(gettext "chest.b64")"
  treasure="$(gettext "treasure")"
  windows() { sed 's/$/\r/'; }

  thing "$treasure" "
         _o_
   __   /   \\   __
   \\ \\_/     \\_/  )
    \\_   * *    _/
      \\_______/

$(gettext "The captain's best teapot, with room for a crab and a guest.")"
  sha256sum "$treasure" >SHA256SUMS
  base64 "$treasure" | windows >"$SCENE/chest"
  rm -f "$treasure"

  # With its carriage returns, no shell can parse the if: even "sh winch" raises nothing.
  cat >"$SCENE/winch" <<END
#!/bin/sh
if cat "\$GSH_TMP/scene/chest" >"\$(dirname "\$0")/$chest"; then
  echo "$(gettext "The winch groans, and brings up") $chest"
fi
END
  windows <"$SCENE/winch" >"$winch"
  chmod +x "$winch"
)
_mission_init
