_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  [ -d "$(noted tin)" ] || spoil "$(gettext "The tin of saffron is gone!")"
  case $PWD in
    "$(noted tin)") ;;
    *"/$(gettext "Tin_of_sardines")"* | *"/$(gettext "Shelf_of_sponges")"*) fail "$(gettext "No saffron this way. Step back with cd .. and choose the other name.")" ;;
    "$(place Village/Market)"*) fail "$(gettext "Not there yet. Type cd and a space, then press Tab.")" ;;
    *) fail "$(gettext "First go to %s.")" "$(shown "$(place Village/Market)")" ;;
  esac
)
_mission_check
