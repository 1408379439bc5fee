_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_vi/vi.sh"
  sweep_swap_files
  new_scene || return 0

  cd "$(fresh_room Shore/Hermitage)"
  {
    say "$(gettext "RULES OF THE HERMITAGE")"
    printf '%s\n' "$(gettext "Rise with the tide.")" "$(gettext "Wipe all ten feet.")" "$(gettext "Walk sideways, think straight.")" "$(gettext "No singing before tea.")" | shuffled
  } >"$SCENE/rules"

  awk -v seed="$(RANDOM)" -v gull="$(gettext "SQUAWK")" -v last="$(gettext "trust a gull.")" '
    BEGIN { srand(seed); after = 1 + int(rand() * 4); clean = 2 + int(rand() * 4) }
    NR > 1 && NR != clean { word = 1 + int(rand() * NF); $word = "#" $word }
    { print }
    NR == after { print gull, gull, gull }
    END { print last }' "$SCENE/rules" >"$(gettext "rules")"
  remember "$(gettext "rules")"
)
_mission_init
