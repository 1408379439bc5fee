_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  boathouse=$(place Harbour/Boathouse)
  for name in "$(gettext "seal")" "$(gettext "net")" "$(gettext "anchor")"; do
    expect_kept "$name" "$boathouse"
  done
  for name in "$(gettext "seaweed")" "$(gettext "mud")" "$(gettext "splinters")"; do
    found=$(find_thing "$name")
    [ ! -e "$boathouse/$name" ] || found=$boathouse/$name
    [ -z "$found" ] || fail "$(gettext "This still has to be removed: %s")" "$(shown "$found")"
  done
)
_mission_check
