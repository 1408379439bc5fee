_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  [ -e "$SCENE/started" ] || fail "$(gettext "Samson has not been started yet. Type his name: samson")"

  state=$(machine_state samson)
  [ "$state" != gone ] || fail "$(gettext "Samson has ended. Ctrl-C ends a program for good; Ctrl-Z only pauses it. Start him again.")"
  [ -e "$SCENE/answered" ] || fail "$(gettext "Samson is still waiting for his number, and cannot hear you from the background. Type fg, then answer.")"
  [ "$state" = running ] || fail "$(gettext "Samson is paused, with a barrel in mid-air. Type bg to let him carry on in the background.")"
  [ -e "$SCENE/resumed" ] || fail "$(gettext "Clever, but Samson has never been paused. Type fg, then practise Ctrl-Z and bg.")"
)
_mission_check
