_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  log=$(place Keep/Office)/"$(gettext "sightings")"
  expect_intact "$log"

  ask "$(gettext "Which boat was sighted most often?")"
  boat=$(printf '%s\n' "${answer##* }" | tr '[:upper:]' '[:lower:]')
  grep -qxF -- "$boat" "$log" || fail "$(gettext "No boat is called %s. Give the name, as the file spells it.")" "$boat"

  case $boat in
    "$(tail -n 1 "$SCENE/ranking")") ;;
    "$(head -n 1 "$SCENE/ranking")") spoil "$(gettext "That is the boat seen least often. sort -n puts the biggest number last.")" ;;
    "$(tail -n 1 "$log")") spoil "$(gettext "That boat only has the longest run of lines. uniq compares neighbours: sort the names first.")" ;;
    *) spoil "$(gettext "%s was seen %s times, and another boat more often. Sort the counts too.")" "$boat" "$(grep -cx "$boat" "$log")" ;;
  esac
)
_mission_check
