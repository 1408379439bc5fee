_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  [ ! -f "$SCENE/opened" ] || return 0

  answer=$(noted tried 2>/dev/null)
  mind_stale
  case $answer in
    "$(noted typo)") fail "$(gettext "You tried Isaure's last code, which she mistyped. Press Ctrl-R once more to go further back.")" ;;
    "$(noted old)") fail "$(gettext "You tried Isaure's oldest code. She has changed it since.")" ;;
    *) fail "$(gettext "The drawer is still locked. Search the history for unlock, and run what you find.")" ;;
  esac
)
_mission_check
