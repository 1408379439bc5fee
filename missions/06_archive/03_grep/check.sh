_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ask "$(gettext "What is the number of her berth?")"
  case ${answer##* } in
    "$(noted berth)") ;;
    "$(noted small)") fail "$(gettext "That ship has one letter too many. Yours may be written in capitals: try grep -i.")" ;;
    "$(noted similar)") fail "$(gettext "That ship has one letter too many. grep also finds a word inside a longer one: read each line to the end.")" ;;
    *[!0-9]*) fail "$(gettext "Octavia wants the number at the end of the ship's line.")" ;;
    *) fail "$(gettext "The oil ship is not at berth %s.")" "${answer##* }" ;;
  esac
)
_mission_check
