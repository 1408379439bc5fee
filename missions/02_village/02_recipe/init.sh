_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  fresh_room Village/Bakery >/dev/null
  thing "$(fresh_room Village/Inn)/$(gettext "recipe")" "$(gettext "Sea biscuit: flour, water, salt. Bake until it can drive a nail.")"
)
_mission_init
