_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  # label NAME: the name, with a serial number that nobody wants to type.
  label() { printf '%s_%s\n' "$1" "$(random_string 24 Il1O0)"; }

  aisle=$(fresh_room Village/Market)/$(label "$(gettext "Aisle_of_astonishing_bargains")")
  shelf=$aisle/$(label "$(gettext "Shelf_of_spices")")
  note tin "$shelf/$(label "$(gettext "Tin_of_saffron")")"
  mkdir -p "$(noted tin)" "$shelf/$(label "$(gettext "Tin_of_sardines")")" \
    "$aisle/$(label "$(gettext "Shelf_of_sponges")")"
)
_mission_init
