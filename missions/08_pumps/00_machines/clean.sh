# shellcheck shell=bash
# Machines run on after a failed check, unless the check spoiled the scene.
_mission_clean() {
  local pid
  [ "$GSH_LAST_ACTION" = check_false ] && [ -d "$GSH_TMP/scene" ] && return
  scrap_machines
  for pid in $(for name in berta castor pollux samson xeyes; do pgrep -s 0 -x "$name"; done); do
    # Disowned, a job ends without a notice in the middle of the next mission.
    disown "$pid" 2>/dev/null
    kill -KILL "$pid" 2>/dev/null
    wait_for machine_is gone "$pid"
  done
  rm -rf "$GSH_TMP/scene"
}
_mission_clean
