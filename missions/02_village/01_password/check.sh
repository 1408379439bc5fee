_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ask "$(gettext "What is the password?")"
  today=$(noted today)
  [ "$answer" != "$today" ] || return 0
  mind_slips "$today"
  grep -rqsF -e "$today" "$(place Village/Inn)" || spoil %s "$(remark lost "$(gettext "doormat")")"
  case $(printf '%s\n' "$answer" | tr '[:upper:]' '[:lower:]') in
    *"$(noted old)"*) fail "$(gettext "That is the old password. Read the sign to the end!")" ;;
    "$(gettext "doormat")" | "$(gettext "sign")" | "$(gettext "menu")") fail "$(gettext "That is the name of a file. The password is written inside one.")" ;;
    *) fail "$(gettext "The door stays shut. The password is a single word of six letters.")" ;;
  esac
)
_mission_check
