_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_vi/vi.sh"
  sweep_swap_files
  new_scene || return 0

  cd "$(fresh_room Shore/Hermitage)"
  printf '%s\n' "$(gettext "rain.")" "$(gettext "dreamt of soup.")" "$(gettext "saw a cloud.")" "$(gettext "tried typing exit. No luck.")" "$(gettext "dreamt of a door.")" "$(gettext "counted my legs. Still ten.")" >"$SCENE/days"
  shuf -e dream dream dream dream real real real >"$SCENE/krakens"

  say "$(gettext "BILL'S DIARY")" >"$(gettext "diary")"
  # One kraken in each hundred days, and none on the first screen.
  awk -v seed="$(RANDOM)" -v day="$(gettext "Day")" -v dreams="$SCENE/dreams" \
    -v dream="$(gettext "dreamt of the kraken.")" -v real="$(gettext "saw the kraken. It waved.")" '
    NR == FNR { dull[count++] = $0; next }
    FNR == 1 { srand(seed) }
    {
      special = 70 + int(rand() * 25)
      for (i = 1; i <= 100; i++) {
        line = day " " (++today) ": " (i != special ? dull[int(rand() * count)] : $0 == "dream" ? dream : real)
        print line
        if (i == special && $0 == "dream") print line >dreams
      }
    }' "$SCENE/days" "$SCENE/krakens" >>"$(gettext "diary")"
  remember "$(gettext "diary")"
)
_mission_init
