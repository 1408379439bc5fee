_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_tunnels/tunnels.sh"

  sign="$(gettext "sign")"
  stone="$(gettext "stone")"
  dig 80

  # Thirty stones look alike. The first is the prism.
  stones=$(words 30 | sed "s/\$/.$stone/")
  for name in $stones; do
    hide "$name" "$(gettext "Grey on the outside.")"
  done
  prism=$(printf '%s\n' "$stones" | head -n 1)
  note prism "$prism"

  # The first sign leads to it, and the others to longer names, which no stone has.
  target=$(noted "$prism")/$prism
  for tunnel in $(tunnels 5); do
    ln -s "$target" "$CAVES/$tunnel/$sign"
    [ -f "$SCENE/link" ] || note link "$CAVES/$tunnel/$sign"
    target=$(deep_tunnel)/$(word)$(pick k p x).$stone
  done
)
_mission_init
