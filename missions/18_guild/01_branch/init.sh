_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  cd "$(fresh_room Harbour/Guild)" || return
  {
    commit main Tilda "$(gettext "Begin the pilot book")"
    put "$(gettext "tides")" "$(tide_table)"
    commit main Tilda "$(gettext "Add the route into the harbour")"
    put "$(gettext "route")" "$(gettext "Keep the Lantern straight ahead.")" "$(gettext "Go the long way round the reef.")"
  } | new_repository
)
_mission_init
