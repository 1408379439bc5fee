_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Shore/Pools)"
  words 10 | sed "s/\$/_$(gettext "hook")/" | scatter go
  words 20 | sed "s/.*/.&_$(gettext "hook")/" | scatter go
  words 5 | sed "s/\$/_$(gettext "clam")/" | scatter stay
  words 10 | sed "s/.*/.&_$(gettext "clam")/" | scatter stay
)
_mission_init
