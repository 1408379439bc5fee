_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  log=$(fresh_room Keep/Office)/"$(gettext "sightings")"

  # Each boat is seen once more than the one before it. The last is still at sea.
  busiest=$(stranded_first 7 | shuffled | sed -n 1p)
  note busiest "$busiest"
  { boats 24 | grep -vxF "$busiest" && echo "$busiest"; } >"$SCENE/ranking"
  awk '{ for (i = 0; i < 20 + NR; i++) print }' "$SCENE/ranking" | shuffled >"$log"
  # A long run of a middling boat misleads uniq, unless sort comes first.
  awk 'NR == 8 { for (i = 0; i < 9; i++) print }' "$SCENE/ranking" >>"$log"
  remember "$log"
)
_mission_init
