_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Keep/Vault)"
  gate=$(gettext "Gate")
  note room "$PWD/$gate/$(gettext "Gallery")/$(gettext "Alcove")_$(word)"
  mkdir -p "$(noted room)"
  thing "$(noted room)/$(gettext "cobweb")" "$(gettext "Nobody has been here for years.")"
  chmod 500 "$(noted room)"
  chmod 300 "$gate/$(gettext "Gallery")"
  chmod 600 "$gate"
)
_mission_init
