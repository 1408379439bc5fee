_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  [ ! -f "$SCENE/aimed" ] || return 0
  [ ! -f "$SCENE/complaint" ] || fail %s "$(noted complaint)"
  fail "$(gettext "The telescope has not moved. Press the up arrow for Vega's numbers. The line must begin with aim and a space.")"
)
_mission_check
