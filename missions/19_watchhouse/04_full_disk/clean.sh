# The recorders run on after a failed check, unless it spoiled the scene. The files outlive a break too.
_mission_clean() (
  [ "$GSH_LAST_ACTION" = check_false ] && [ -d "$GSH_TMP/scene" ] && return
  unalias -a
  . "$MISSION_DIR/recorders.sh"
  end_recorders KILL
  [ "$GSH_LAST_ACTION" = exit ] || rm -rf "$GSH_TMP/scene"
)
_mission_clean
