_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  jetty=$(place Harbour/Jetty)
  [ -d "$jetty/$(gettext "Teapot")" ] || spoil "$(gettext "The Teapot is gone!")"
  case $PWD in
    "$jetty/$(gettext "Teapot")") say "$(gettext "'At last!' says the crab. 'Call me Bernard. We have until tonight.'")" ;;
    "$jetty") fail "$(gettext "You are on the Jetty. One more step: cd Teapot")" ;;
    "$(place Harbour)") fail "$(gettext "You are in the Harbour. Type ls to see where to go next.")" ;;
    "$GSH_HOME") fail "$(gettext "You are at the starting point. Begin with: cd Harbour")" ;;
    *) fail "$(gettext "You have wandered off to %s. Type cd alone to go back to the start.")" "$(shown "$PWD")" ;;
  esac
)
_mission_check
