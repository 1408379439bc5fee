_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Village/Market)"
  days=0
  for kind in $(words 6); do
    cheese="$(gettext "cheese") $kind"
    days=$((days + $(between 9 25)))
    thing "$cheese" "$(gettext "Pungent.")"
    touch -d "$days days ago" "$cheese"
  done
  note oldest "$cheese"

  cd "$(fresh_room Village/Inn)"
  note table "$(gettext "Table") $(between 11 99)"
  thing "$(gettext "menu")" "$(gettext "Chowder. Chowder with bread. Bread.")"
  {
    say "$(gettext "1. In the Inn, make a directory named '%s'.")" "$(noted table)"
    say "$(gettext "2. Put a copy of the menu in it.")"
    say "$(gettext "3. Move the oldest cheese there, from ~/Village/Market.")"
  } >".$(gettext "surprise")"
)
_mission_init
