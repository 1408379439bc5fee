_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ask "$(gettext "What is the password?")"
  case $answer in
    "$(noted today)") ;;
    "$(noted old)") fail "$(gettext "That is the old password. Read the sign to the end!")" ;;
    "$(gettext "doormat")" | "$(gettext "sign")") fail "$(gettext "That is the name of a file. The password is written inside one.")" ;;
    *) fail "$(gettext "The door stays shut. The password is a single word of six letters.")" ;;
  esac
)
_mission_check
