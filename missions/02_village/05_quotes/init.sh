_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  fresh_room Village/Inn >/dev/null
  cd "$(fresh_room Village/Market)"
  for name in "$(gettext "sword")" "$(gettext "fish")" "$(gettext "sword") $(gettext "fish")" "$(gettext "cook's knife")"; do
    thing "$name" "$(gettext "Fresh this morning.")"
  done
)
_mission_init
