_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Shore/Pools)"
  words 15 | sed "s/^/$(gettext "plastic")_/" | scatter go
  words 15 | sed "s/\$/_$(gettext "plastic")/" | scatter go
  words 10 | sed "s/^.../&_$(gettext "plastic")_/" | scatter go
  words 8 | sed "s/^/$(gettext "plankton")_/" | scatter stay
  words 8 | sed "s/\$/_$(gettext "shrimp")/" | scatter stay
)
_mission_init
