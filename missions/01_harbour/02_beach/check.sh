_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  beach=$(place Harbour/Beach)
  whereabouts "$(gettext "spyglass")" | grep -q "^$beach/.*/$(gettext "spyglass")\$" ||
    spoil "$(gettext "The spyglass is no longer under a boat. You only have to find it: leave it where it is.")"
  case $PWD in
    "$beach"/*) is_thing "$(gettext "spyglass")" || fail "$(gettext "Only sand under this boat. Step out with cd .. and try another.")" ;;
    "$beach") fail "$(gettext "You are on the Beach. Now enter a boat, and look inside with ls.")" ;;
    *) fail "$(gettext "You are in %s, and the boats are in %s.")" "$(shown "$PWD")" "$(shown "$beach")" ;;
  esac
)
_mission_check
