_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ask "$(gettext "What is the secret spice?")"
  spice=$(noted spice)
  [ "$answer" != "$spice" ] || return 0
  mind_slips "$spice"
  grep -rqsF -e "$spice" "$(place Village/Bakery)" || spoil %s "$(remark lost ".$(gettext "label")")"
  case $(printf '%s\n' "$answer" | tr '[:upper:]' '[:lower:]') in
    *"$(gettext "love")"*) fail "$(gettext "That note was left in plain sight, to fool the gulls.")" ;;
    .*) fail "$(gettext "That is a hidden name: good! Now look at what is inside.")" ;;
    *) fail "$(gettext "That is not it. A directory that looks empty may hold hidden files too.")" ;;
  esac
)
_mission_check
