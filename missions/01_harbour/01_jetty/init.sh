_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  jetty=$(fresh_room Harbour/Jetty)
  mkdir "$jetty/$(gettext "Teapot")"
  say "$(gettext "A wet rope.")" >"$jetty/$(gettext "rope")"
  cat >"$jetty/$(gettext "Teapot")/Bernard" <<'ART'
      _o_    o o
  /| (___)   | |
  \ \/   \__(\_/)
   \_\___/ //| |\\
ART
)
_mission_init
