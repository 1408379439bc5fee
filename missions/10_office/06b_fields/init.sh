_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  draft=$(fresh_room Keep/Office)/"$(gettext "draft")"

  # The gaps differ from line to line, so that cut cannot find the columns.
  { boats 24 && boats 24; } | awk -v seed="$(RANDOM)" -v barge="$(gettext "barge")" -v tows="$(gettext "tows")" '
    function gap() { return substr("      ", 1 + int(rand() * 6)) }
    BEGIN { srand(seed) }
    { print substr(gap(), 3) barge "-" (9 + NR) gap() tows gap() $0 }' >"$draft"
  remember "$draft"
)
_mission_init
