_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  inn=$(place Village/Inn)
  table=$inn/$(noted table)
  market=$(place Village/Market)
  if [ ! -d "$table" ]; then
    [ ! -f "$table" ] || spoil "$(gettext "Your table is a file: cp or mv took its name for a new name, since there was no directory yet. Make it first.")"
    former=$(formerly table | while read -r name; do [ ! -d "$inn/$name" ] || echo "$name"; done | tail -n 1)
    [ -z "$former" ] || fail %s "$(remark stale "$former")"
    [ ! -d "$inn/$(gettext "Table")" ] || fail "$(gettext "The space cut the table's name in two. Use quotes.")"
    found=$(made d | resembling "${table##*/}")
    [ -z "$found" ] || fail "$(gettext "You made %s. Compare it with Marisa's hidden note: the place, the capitals, the space and the number.")" "$(shown "$found")"
    fail "$(gettext "The table is not there yet. Marisa's hidden note gives its exact name.")"
  fi
  expect_copied "$(gettext "menu")" "$inn" "$table"

  expect_unharmed "$table" "$(noted oldest)"
  set -- "$table/$(gettext "cheese") "*
  if [ ! -e "$1" ] || [ ! -e "$SCENE/things/${1##*/}" ]; then
    for cheese in "$SCENE/things/$(gettext "cheese") "*; do
      mind_strays "$market" "$table" "${cheese##*/}"
    done
  fi
  [ -e "$1" ] || fail "$(gettext "There is no cheese on the table yet.")"
  [ "$*" = "$table/$(noted oldest)" ] || spoil "$(gettext "Isaure wants one cheese only: the oldest.")"
  expect_moved "$(noted oldest)" "$market" "$table"
)
_mission_check
