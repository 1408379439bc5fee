_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_tunnels/tunnels.sh"

  set -- "$(gettext "red_prism")" "$(gettext "green_prism")" "$(gettext "BLUE_PRISM")"
  expect_unharmed "$CAVES" "$@"
  missing=0
  for prism; do
    if is_hidden "$prism"; then
      missing=$((missing + 1))
    else
      expect_moved "$prism" "$(noted "$prism")" "$CAVES"
    fi
  done

  if [ "$missing" = 1 ] && is_hidden "$(gettext "BLUE_PRISM")"; then
    fail "$(gettext "One prism is missing, and its name is in capitals. -name tells capitals from small letters; -iname does not.")"
  fi
  [ "$missing" = 0 ] || fail "$(gettext "Prisms still in the tunnels: %s of 3.")" "$missing"
)
_mission_check
