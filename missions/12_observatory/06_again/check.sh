_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  expect_intact "$(place Keep/Observatory)/$(gettext "note")"
  plate=$(noted plate)
  [ -f "$plate" ] || spoil %s "$(remark missing "${plate##*/}" "$(shown "${plate%/*}")")"

  if [ ! -f "$SCENE/developed" ]; then
    [ ! -f "$SCENE/other" ] || fail "$(gettext "You have developed another plate. Vega's is %s")" "$(shown "$plate")"
    [ ! -f "$SCENE/refused" ] || fail "$(gettext "develop refused, and the plate is still grey. Run that command again, then straight after it: please !!")"
    fail "$(gettext "Nothing is developed yet. Run develop on %s")" "$(shown "$plate")"
  fi

  ask "$(gettext "Which star is the comet passing?")"
  mind_capitals "$(noted star)"
  [ "$answer" = "$(noted star)" ] || fail "$(gettext "Not that star. Show the developed plate with cat: the name is its last word.")"
)
_mission_check
