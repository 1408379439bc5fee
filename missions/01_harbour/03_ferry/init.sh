_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cabin=$(fresh_room Harbour/Ferry)/$(gettext "Deck")/$(gettext "Cabin")
  mkdir -p "$cabin"
  say "$(gettext "Two shirts and a letter: 'Come and learn. Isaure, Keeper.'")" >"$cabin/$(gettext "bag")"
)
_mission_init
