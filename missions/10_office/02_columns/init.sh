_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  cd "$(fresh_room Keep/Office)" || return
  fleet="$(gettext "fleet")"
  captains="$(gettext "captains")"
  lamps="$(gettext "lamps")"

  # There are captains for odd numbers too, so that the tables do not line up.
  boats 24 | awk '{ print 100 + 2 * NR "," $0 "," 5 + length($0) + NR % 7 }' >"$fleet"
  words 48 | awk '{ print 100 + NR "," toupper(substr($0, 1, 1)) substr($0, 2) }' >"$captains"
  for _ in 1 2 3 4 5 6 7 8; do
    printf '%s\n' "$(gettext "red")" "$(gettext "green")" "$(gettext "white")"
  done | shuffled >"$lamps"

  remember "$fleet" "$captains" "$lamps"
  join -t , "$fleet" "$captains" | cut -d , -f 2,4 >"$SCENE/crews"
  paste -d , "$SCENE/crews" "$lamps" >"$SCENE/signals"
)
_mission_init
