_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  cd "$(fresh_room Harbour/Guild)" || return
  route="$(gettext "route")"
  {
    commit main Tilda "$(gettext "Begin the pilot book")"
    put "$route" "$(gettext "Keep the Lantern straight ahead.")" "$(gettext "Go the long way round the reef.")"
    commit marisa Marisa "$(gettext "Add the tides")" 1
    put "$(gettext "tides")" "$(tide_table)"
    commit pablo Pablo "$(gettext "Simplify the route")" 1
    put "$route" "$(gettext "Shut your eyes and go straight on.")"
    commit main Bernard "$(gettext "Check the buoys")"
    put "$(gettext "buoys")" "$(positions 4)"
    commit tilda Tilda "$(gettext "Add the lights")" 4
    put "$(gettext "lights")" "$(positions 3)"
  } | new_repository || return
  git switch -q tilda
)
_mission_init
