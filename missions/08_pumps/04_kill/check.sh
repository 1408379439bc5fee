_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  for pump in $(noted sound); do
    machine_is running "$pump" || spoil "$(gettext "You stopped %s, which was a sound pump. A process's number is at the start of its own line in ps.")" "$pump"
  done

  case $(machine_state "$(noted leaking)") in
    running) fail "$(gettext "%s is still running, and still leaking. Find its number with ps, and give that number to kill.")" "$(noted leaking)" ;;
    stopped) spoil "$(gettext "The pump was only paused. A plain kill, with no option, ends it.")" ;;
  esac
)
_mission_check
