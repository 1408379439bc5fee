_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  cd "$(fresh_room Keep/Office)" || return
  ledger="$(gettext "ledger")"

  stranded_first 8 >"$SCENE/boats"
  note boat "$(head -n 1 "$SCENE/boats")"
  {
    say "$(gettext "BOAT FISH OIL")"
    awk -v seed="$(RANDOM)" '
      BEGIN { srand(seed) }
      { for (i = 0; i < 60; i++) print $0, 100 + int(rand() * 800), 2 + int(rand() * 40) }
    ' "$SCENE/boats" | shuffled
  } >"$ledger"
  note total "$(awk -v boat="$(noted boat)" '$1 == boat { sum += $3 } END { print sum }' "$ledger")"
  say "$(gettext "Isaure is aboard %s")" "$(noted boat)" >"$(gettext "memo")"
  remember "$ledger" "$(gettext "memo")"
)
_mission_init
