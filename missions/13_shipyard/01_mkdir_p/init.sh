_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Harbour/Shipyard)" || return
  boat="$(gettext "Boats")/$(word)"
  paint="$(gettext "Stores")/$(gettext "Paint")"
  printf '%s\n' \
    "$boat/$(gettext "Hull")/$(gettext "Planks")/$(pick "$(gettext "Oak")" "$(gettext "Pine")")" \
    "$boat/$(gettext "Mast")/$(gettext "Sails")" \
    "$paint/$(pick "$(gettext "Red")" "$(gettext "Blue")")/$(gettext "Brushes")" >"$(gettext "plan")"
  remember "$(gettext "plan")"
  mkdir -p "$paint"
  thing "$paint/$(gettext "tin")" "$(gettext "Tibor's last tin of varnish.")"
)
_mission_init
