_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  caves=$(place Shore/Caves)
  chart="$(gettext "chart")"
  low=$caves/$(gettext "Puddle")/$chart
  high=$caves/$(gettext "Ledge")/$chart

  if ! is_thing "$low"; then
    is_thing "$high" || expect_kept "$chart" "${low%/*}"
    spoil "$(gettext "The chart has only one name, on the ledge. It needs both at once: use ln, not mv, and remove nothing.")"
  fi
  [ ! -L "$high" ] || fail "$(gettext "That is a symbolic link: it will lead nowhere once the tide takes the first name. Remove it, and use ln without -s.")"
  if [ ! -e "$high" ]; then
    stray=$(whereabouts "$chart" | grep -vxF -e "$low" | head -n 1)
    [ -z "$stray" ] ||
      fail %s "$(remark misbuilt "$(shown "$stray")" "$(shown "$high")" && explain_name "$stray" "${high%/*}")"
  fi
  [ -e "$high" ] || fail "$(gettext "There is no %s yet.")" "$(shown "$high")"
  [ "$(stat -c %i "$low")" = "$(stat -c %i "$high")" ] ||
    fail "$(gettext "That is another file, not another name: ls -i shows two different numbers. Remove the one on the ledge, and use ln.")"

  say "$(gettext "Let the tide come: a file lives for as long as it has one name left.")"
)
_mission_check
