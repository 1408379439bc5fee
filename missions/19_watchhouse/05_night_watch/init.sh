_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_cases/cases.sh"
  cd "$(fresh_room Village/Watchhouse)" || return
  day="$(gettext "day")"
  night="$(gettext "night")"
  bulletin="$(gettext "bulletin")"
  tides="$(gettext "tides")"
  generate -v day="$day" -v night="$night" -v bulletin="$bulletin" -v tides="$tides" \
    -v tools="$(gettext "Tools")" -v variables="$(gettext "PORT DATUM COUNT UNIT")" \
    -v purpose="$(gettext "The highest tides at one port.")" \
    -v notation="$(gettext "%s means the value of %s, or 3 if it has none.")" \
    -v excuse="$(gettext "I like it better this way. Pablo")"

  about="$(gettext "Reads the settings files in order, then runs any command. With no command, shows the environment.")"
  for watch in "$day" "$night"; do
    sed -e /shellcheck/d -e "s|ABOUT|$about|" -e "s|WATCH|$watch|" "$MISSION_DIR/launcher" >"$watch"
  done
  chmod +x "$day" "$night"
  remember "$day" "$night" "$bulletin" "$tides"
  cat "$day.d"/* >"$SCENE/day"
  "./$day" "./$bulletin" "$SCENE/table" >"$SCENE/expected"
)
_mission_init
