_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Shore/Reef)"
  mkdir "$(gettext "Channel")"
  near=$(pick A B C) far=$(pick E F G) first=$(between 2 4) last=$(between 6 8)
  note pattern "[$near$far][$first-$last]"
  say "$(gettext "The channel needs the buoys of rows %s and %s, with numbers from %s to %s.")" "$near" "$far" "$first" "$last" >"$(gettext "chart")"
  buoy=$(gettext "buoy")
  for row in A B C D E F G; do
    seq -f "${buoy}_$row%g" 9
  done >"$SCENE/all"
  grep "$(noted pattern)" "$SCENE/all" | scatter go
  grep -v "$(noted pattern)" "$SCENE/all" | scatter stay
)
_mission_init
