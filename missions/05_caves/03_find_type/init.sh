_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_tunnels/tunnels.sh"

  lens="$(gettext "lens")"
  dig 120
  hide "$lens" "$(gettext "The great lens of the Lantern.")"

  # Decoys of the same name: empty files, then directories wherever there is none.
  litter 40 "$lens"
  tunnels 60 | while read -r tunnel; do
    [ -e "$CAVES/$tunnel/$lens" ] || mkdir "$CAVES/$tunnel/$lens"
  done
)
_mission_init
