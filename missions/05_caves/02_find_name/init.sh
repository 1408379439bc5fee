_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_tunnels/tunnels.sh"

  dig 200
  litter 40 "$(gettext "glass")"
  litter 40 "$(gettext "feather")"
  for prism in "$(gettext "red_prism")" "$(gettext "green_prism")" "$(gettext "BLUE_PRISM")"; do
    hide "$prism" "$(gettext "A prism from the Lantern, a little sticky.")"
  done
)
_mission_init
