_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Keep/Lantern)
  copy_bin "$MISSION_DIR/tools/burner" "$room/$(gettext "burner")"
  note oil "$(word)"
  say "$(gettext "Finest lamp oil. Its name is %s")" "$(noted oil)" >"$room/$(gettext "barrel")"
)
_mission_init
