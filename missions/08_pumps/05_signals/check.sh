_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  if machine_is gone "$(gettext "valve")"; then
    [ -e "$SCENE/asked" ] || spoil "$(gettext "You used force without asking first. Always try a plain kill: it lets a program save its work.")"
  else
    [ -e "$SCENE/asked" ] || fail "$(gettext "The valve is still there. Find its number with ps, and try a plain kill first.")"
    fail "$(gettext "You asked politely, and the valve refused. Now send the signal that cannot be refused.")"
  fi
)
_mission_check
