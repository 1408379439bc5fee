_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_tunnels/tunnels.sh"

  dig 60
  mkdir "$CAVES/$(gettext "Camp")"
  note nest "$(deep_tunnel)/$(gettext "Nest")"
  mkdir "$(noted nest)"
  thing "$(noted nest)/$(gettext "egg")" "$(gettext "It is already shouting.")"
)
_mission_init
