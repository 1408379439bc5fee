_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  caves=$(fresh_room Shore/Caves)
  mkdir "$caves/$(gettext "Puddle")" "$caves/$(gettext "Ledge")"
  thing "$caves/$(gettext "Puddle")/$(gettext "chart")" "$(gettext "The only safe way through the reef.")"
)
_mission_init
