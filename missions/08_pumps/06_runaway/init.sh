_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_machines/machines.sh"
  boiler="$(gettext "boiler")"
  piston="$(gettext "piston")"
  rattle="$(gettext "rattle")"
  scene_needs "$piston"
  new_scene || return 0

  fresh_room Keep/Pumps >/dev/null
  build_machine "$MISSION_DIR/boiler" "$boiler"
  for part in $(pick "$piston $rattle" "$rattle $piston"); do
    build_machine "$MISSION_DIR/../00_machines/idle" "$part"
    export PART="$MACHINES/$part"
    if [ "$part" = "$piston" ]; then
      note sound "$(start_machine "$boiler")"
    else
      note runaway "$(start_machine "$boiler")"
    fi
  done
)
_mission_init
