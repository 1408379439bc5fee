_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Harbour/Shipyard)" || return
  words 40 >"$SCENE/names"
  # No two lengths are equal, and they have two, three and four digits.
  { shuf -i 60-99 -n 8 && shuf -i 100-999 -n 24 && shuf -i 1000-1900 -n 8; } | shuf |
    paste "$SCENE/names" - | awk -v seed="$(RANDOM)" -v woods="$(gettext "oak pine elm larch")" '
      BEGIN { srand(seed); split(woods, wood, " "); OFS = "," }
      { print $1, wood[1 + int(rand() * 4)], $2, 5 + int(rand() * 200) }' >"$(gettext "trunks")"
  remember "$(gettext "trunks")"
)
_mission_init
