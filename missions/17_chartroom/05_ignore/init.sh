_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_git/git.sh"
  cd "$(fresh_room Keep/Chartroom)" || return
  {
    commit main Ines "$(gettext "Draw the first charts")"
    put "$(gettext "buoys")" "$(positions 4)"
    put "$(gettext "depths")" "$(soundings 4)"
  } | new_repository || return

  drafts="$(gettext "drafts")"
  mkdir "$drafts"
  tide_table >"$(gettext "tides")"
  words 12 | sed "1,9s/\$/.tmp/; 10,\$s|^|$drafts/|" | scatter stay
)
_mission_init
