_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  for machine in castor pollux xeyes; do
    case $(machine_state "$machine") in
      stopped) fail "$(gettext "%s is paused (that is what Ctrl-Z does), so it does no work. Type bg to set it going again.")" "$machine" ;;
      gone)
        [ ! -e "$SCENE/$machine" ] || fail "$(gettext "%s did run, but has ended. All three must run at the same time: put & after each name.")" "$machine"
        fail "$(gettext "%s is not running. Start it in the background, with & after its name.")" "$machine"
        ;;
    esac
  done
)
_mission_check
