_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  grep "$(gettext "fog")" "$SCENE/weather" >"$SCENE/fog"

  ask "$(gettext "How many nights had fog?")"
  case ${answer%% *} in
    "$(wc -l <"$SCENE/fog")") ;;
    "$(wc -l <"$SCENE/weather")") fail "$(gettext "That is every night. Give the file to grep only: wc must count what comes out of the pipe.")" ;;
    "$(wc -w <"$SCENE/fog")" | "$(wc -c <"$SCENE/fog")") fail "$(gettext "You counted words or letters. For lines, it is wc -l, with a small L.")" ;;
    *[!0-9]*) fail "$(gettext "Octavia wants a number, in digits.")" ;;
    *) spoil "$(gettext "No, not %s. Let grep choose the lines, and wc -l count them.")" "$answer" ;;
  esac
)
_mission_check
