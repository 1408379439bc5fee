_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_git/git.sh"
  cd "$(fresh_room Keep/Chartroom)" || return
  positions 4 >"$(gettext "buoys")"
  soundings 4 >"$(gettext "depths")"
  tide_table >"$(gettext "tides")"
  find "$GSH_HOME" -name .git -prune >"$SCENE/repositories" 2>/dev/null || true
)
_mission_init
