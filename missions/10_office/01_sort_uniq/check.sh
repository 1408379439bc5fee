_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  log=$(place Keep/Office)/"$(gettext "sightings")"
  expect_intact "$log"

  ask "$(gettext "Which boat was sighted most often?")"
  # The name may come with its count, on either side.
  answer=$(printf '%s\n' "$answer" | tr '[:upper:]' '[:lower:]' | grep -o '[a-z]\+' | tail -n 1 | grep . || printf '%s\n' "$answer")
  boat=$answer
  mind_stale
  grep -qxF -- "$boat" "$log" || fail "$(gettext "No boat is called %s. Give the name, as the file spells it.")" "$boat"

  case $boat in
    "$(tail -n 1 "$SCENE/ranking")") ;;
    "$(head -n 1 "$SCENE/ranking")") spoil "$(gettext "That is the boat seen least often. sort -n puts the biggest number last.")" ;;
    "$(tail -n 1 "$log")") spoil "$(gettext "That boat only has the longest run of lines. uniq compares neighbours: sort the names first.")" ;;
    *) spoil "$(gettext "%s was seen %s times, and another boat more often. With the counts in order, the winner is at one end.")" "$boat" "$(grep -cx "$boat" "$log")" ;;
  esac
)
_mission_check
