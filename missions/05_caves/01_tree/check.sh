_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_tunnels/tunnels.sh"

  prism="$(gettext "prism")"
  if is_hidden "$prism"; then
    [ ! -e "$CAVES/$(gettext "glass")" ] || fail "$(gettext "That is only a piece of glass. The prism is still in the tunnels.")"
    fail "$(gettext "The prism is still in the tunnels. Run tree at the entrance, and look for its name.")"
  fi
  expect_moved "$prism" "$(noted "$prism")" "$CAVES"
)
_mission_check
