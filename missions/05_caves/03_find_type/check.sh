_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_tunnels/tunnels.sh"

  lens="$(gettext "lens")"
  if [ -d "$CAVES/$lens" ]; then
    fail "$(gettext "What you brought is a directory: -type f keeps only files. Get it out of the way first: mv %s rubbish")" "$lens"
  elif [ -f "$CAVES/$lens" ] && [ ! -s "$CAVES/$lens" ]; then
    [ -n "$(whereabouts "$lens")" ] ||
      spoil "$(gettext "The real lens is gone, and an empty file has its place. mv overwrites a file of the same name: bring only the real one.")"
    fail "$(gettext "What you brought is an empty file. Add a test on the size.")"
  elif is_hidden "$lens"; then
    fail "$(gettext "The real lens is still in the tunnels.")"
  fi
  expect_moved "$lens" "$(noted "$lens")" "$CAVES"
)
_mission_check
