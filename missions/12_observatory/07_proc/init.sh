_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_sky/sky.sh"
  . "$MISSION_DIR/dormouse.sh"

  hammocks="$(gettext "Hammocks")"
  [ -d "$(noted hideout 2>/dev/null)" ] || rm -rf "$SCENE"
  if new_scene; then
    wake_up
    fresh_room Keep/Observatory >/dev/null
    clear_tmp "$hammocks"
    mkdir "/tmp/$hammocks" && cd "/tmp/$hammocks" || return

    words 30 >"$SCENE/hammocks"
    xargs mkdir <"$SCENE/hammocks"
    report="$(gettext "report")"
    text="$(gettext "Saw a comet. Or dreamt it. Zzz.")"
    # Every report looks like the real one, down to its serial number.
    random_string 240 | fold -w 8 | paste "$SCENE/hammocks" - | while read -r hammock serial; do
      printf '%s\n#%s\n' "$text" "$serial" >"$hammock/$report"
    done
    note hideout "$PWD/$(shuf -n 1 "$SCENE/hammocks")"
    remember "$(noted hideout)/$report"
  fi

  dormouse >/dev/null || tuck_in "$(noted hideout)"
  dormouse >"/tmp/$(gettext "dormouse.pid")"
)
_mission_init
