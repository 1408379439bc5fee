_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  tools=$(fresh_room Keep/Lantern)/"$(gettext "Tools")"
  mkdir "$tools"
  copy_bin "$MISSION_DIR/tools/spark" "$tools/$(gettext "spark")"
)
_mission_init
