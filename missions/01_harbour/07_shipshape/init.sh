_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Harbour/Ferry)"
  set -- "$(gettext "Bow")" "$(gettext "Stern")" "$(gettext "Deck")" "$(gettext "Deck")/$(gettext "Cabin")"
  mkdir "$@"
  for name in "$(gettext "flour")" "$(gettext "lemons")"; do
    thing "$(pick "$@")/$name" "$(gettext "For Marisa, at the inn.")"
  done
  thing "$(pick "$@")/$(gettext "puddle")" "$(gettext "Splash.")"
  thing "$(gettext "Deck")/$(gettext "rag")" "$(gettext "Under the grime: a golden spiral.")"
)
_mission_init
