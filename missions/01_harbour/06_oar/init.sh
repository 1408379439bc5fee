_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  beach=$(place Harbour/Beach)
  mkdir -p "$beach"
  touch "$(fresh_room Harbour/Boathouse)/$(gettext "seal")"
  for name in "$(gettext "oar")" "$(gettext "sail")"; do
    thing "$beach/$name" "$(gettext "Property of the pilot boat.")"
  done
)
_mission_init
