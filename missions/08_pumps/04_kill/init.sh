_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_machines/machines.sh"
  scene_needs "$(noted sound 2>/dev/null | head -n 1)"
  new_scene || return 0

  room=$(fresh_room Keep/Pumps)
  pumps=$(words 5)
  note leaking "$(echo "$pumps" | sed -n "$(between 1 5)p")"
  note sound "$(echo "$pumps" | grep -vx "$(noted leaking)")"

  for pump in $pumps; do
    build_machine "$MISSION_DIR/../00_machines/idle" "$pump"
    start_machine "$pump"
  done
  say "$(gettext "Oil all over the floor! The pump that leaks is %s")" "$(noted leaking)" >"$room/$(gettext "report")"
)
_mission_init
