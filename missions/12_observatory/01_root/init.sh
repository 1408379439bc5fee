_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_sky/sky.sh"
  new_scene || return 0

  cd "$(fresh_room Keep/Observatory)"
  mkdir tmp
  say "$(gettext "This is the observatory's own little tmp. The machine's is /tmp, with a slash in front.")" >"tmp/$(gettext "note")"

  clear_tmp "$(gettext "Clouds")"
  mkdir "/tmp/$(gettext "Clouds")" && cd "/tmp/$(gettext "Clouds")" || return
  mkdir Cirrus Cumulus Stratus
  note hideout "$PWD/$(pick Cirrus Cumulus Stratus)"
  thing "$(noted hideout)/$(gettext "chart")" "$(gettext "All the stars, a little damp.")"
)
_mission_init
