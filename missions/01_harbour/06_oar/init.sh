_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  beach=$(place Harbour/Beach)
  mkdir -p "$beach"
  boathouse=$(fresh_room Harbour/Boathouse)
  touch "$boathouse/$(gettext "seal")"
  # The beach keeps the player's hut, but not a file that took the boathouse's name.
  [ ! -f "$beach/${boathouse##*/}" ] || rm -f "$beach/${boathouse##*/}"
  for name in "$(gettext "oar")" "$(gettext "sail")"; do
    thing "$beach/$name" "$(gettext "Property of the pilot boat.")"
  done
)
_mission_init
