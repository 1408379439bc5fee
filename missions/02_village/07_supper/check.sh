_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  inn=$(place Village/Inn)
  table=$inn/$(noted table)
  if [ ! -d "$table" ]; then
    [ ! -d "$inn/$(gettext "Table")" ] || fail "$(gettext "The space cut the table's name in two. Use quotes.")"
    fail "$(gettext "The table is not there yet. Marisa's hidden note gives its exact name.")"
  fi
  expect_copied "$(gettext "menu")" "$inn" "$table"

  set -- "$table/$(gettext "cheese") "*
  [ -e "$1" ] || fail "$(gettext "There is no cheese on the table yet.")"
  [ "$*" = "$table/$(noted oldest)" ] || spoil "$(gettext "Isaure wants one cheese only: the oldest.")"
  expect_moved "$(noted oldest)" "$(place Village/Market)" "$table"
)
_mission_check
