_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  # The name of the variable is translated, and only eval can look up such a name.
  name="$(gettext "OIL")"
  value=
  eval "value=\$$name"

  barrel=$(place Keep/Lantern)/"$(gettext "barrel")"
  [ "$value" = "$(noted oil)" ] || grep -qsF "$(noted oil)" "$barrel" || spoil %s "$(remark lost "${barrel##*/}")"

  [ -n "$value" ] || fail "$(gettext "This shell has no variable OIL. Write its name in capitals, with no space on either side of the = sign.")"
  answer=$value
  mind_slips "$(noted oil)"
  [ "$value" = "$(noted oil)" ] || fail "$(gettext "OIL holds '%s'. It should hold the oil's name: the last word on the barrel.")" "$value"
  printenv "$(gettext "OIL")" >/dev/null || fail "$(gettext "The value is right, but only your shell knows it. Export the variable, so that programs see it too.")"
)
_mission_check
