_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_tunnels/tunnels.sh"

  dig 25
  litter 5 "$(gettext "glass")"
  litter 4 "$(gettext "feather")"
  hide "$(gettext "prism")" "$(gettext "A prism from the Lantern, a little sticky.")"
)
_mission_init
