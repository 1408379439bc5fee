_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Shore/Pools)"
  mkdir "$(gettext "Nursery")"
  oyster=$(gettext "oyster")
  seq "$(between 10 12)" 3 99 | sed "s/^/${oyster}_/" | scatter go
  { seq 1 2 9 && seq "$(between 100 130)" 47 999; } | sed "s/^/${oyster}_/" | scatter stay
)
_mission_init
