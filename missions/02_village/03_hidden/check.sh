_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ask "$(gettext "What is the secret spice?")"
  case $answer in
    "$(noted spice)") ;;
    *"$(gettext "love")") fail "$(gettext "That note was left in plain sight, to fool the gulls.")" ;;
    .*) fail "$(gettext "That is a hidden name: good! Now look at what is inside.")" ;;
    *) fail "$(gettext "That is not it. A directory that looks empty may hold hidden files too.")" ;;
  esac
)
_mission_check
