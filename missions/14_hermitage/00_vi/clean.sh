# shellcheck shell=bash
# A paused vi outlives a failed check, so that fg can bring it back, but not its scene.
_mission_clean() {
  local pid group
  . "$MISSION_DIR/../../00_shared/clean.sh"
  [ ! -d "$GSH_TMP/scene" ] || return 0

  for pid in $(. "$MISSION_DIR/vi.sh" && editors); do
    read -r _ _ _ _ group _ <"/proc/$pid/stat"
    # Disowned, a job ends without a notice in the middle of the next mission.
    disown "$group" 2>/dev/null
    # The whole job goes, with the script that may have started vi.
    [ "$group" = "$$" ] || pid=-$group
    kill -KILL -- "$pid" 2>/dev/null
  done
  return 0
}
_mission_clean
