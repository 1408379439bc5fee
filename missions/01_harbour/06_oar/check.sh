_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  boathouse=$(place Harbour/Boathouse)
  set -- "$(gettext "oar")" "$(gettext "sail")"
  expect_unharmed "$boathouse" "$@"
  for name; do
    expect_moved "$name" "$(place Harbour/Beach)" "$boathouse"
  done
)
_mission_check
