_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Keep/Vault)"
  mkdir "$(gettext "Kit")"
  thing "$(gettext "Kit")/$(gettext "wick")" "$(gettext "For the Lantern.")"
  thing "$(gettext "Kit")/$(gettext "cloth")" "$(gettext "For the Lantern.")"
  thing "$(gettext "Kit")/$(gettext "anvil")" "$(gettext "Why?")"
  tar -czf "$(gettext "old").tar.gz" "$(gettext "Kit")"
  rm -r "$(gettext "Kit")"
)
_mission_init
