_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_machines/machines.sh"
  valve="$(gettext "valve")"
  scene_needs "$valve"
  new_scene || return 0

  fresh_room Keep/Pumps >/dev/null
  IDLE=$MISSION_DIR/../00_machines/idle
  REFUSAL="$(gettext "The valve squeaks: signal TERM? Shan't!")"
  export IDLE REFUSAL
  build_machine "$MISSION_DIR/valve" "$valve"
  start_machine "$valve"
)
_mission_init
