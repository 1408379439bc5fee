_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Harbour/Boathouse)"
  for name in "$(gettext "seaweed")" "$(gettext "mud")" "$(gettext "splinters")"; do
    thing "$name" "$(gettext "It smells of low tide.")"
  done
  for name in "$(gettext "seal")" "$(gettext "net")" "$(gettext "anchor")"; do
    thing "$name" "$(gettext "Quite at home here.")"
  done
)
_mission_init
