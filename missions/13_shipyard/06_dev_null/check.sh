_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Harbour/Shipyard)" || return
  {
    read -r clogged
    while read -r sack; do
      [ -s "$sack" ] || spoil "$(gettext "%s was not clogged, and its sawdust was promised to Marisa's hens. Only the sack that the sawmill names is to be emptied.")" "$sack"
    done
  } <"$SCENE/sacks"

  [ -f "$clogged" ] || fail "$(gettext "The right sack, but it is no longer there, and the sawmill needs it. Copy /dev/null to %s to put an empty one back.")" "$clogged"
  grep -q '[^[:space:]]' "$clogged" || return 0
  expect_intact "$(gettext "sawmill")"
  [ ! -e "${clogged##*/}" ] || fail "$(gettext "You made a new file next to %s, and the sack inside it is still clogged. Give the whole path: %s.")" "${clogged%/*}" "$clogged"
  fail "$(gettext "The clogged sack is not empty yet. Send the sawmill's results to /dev/null to hear which it is, then copy /dev/null onto that sack, not the other way round.")"
)
_mission_check
