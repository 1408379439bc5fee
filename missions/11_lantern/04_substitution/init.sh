_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  gauge=$(fresh_room Keep/Lantern)/"$(gettext "gauge")"
  copy_bin "$MISSION_DIR/tools/gauge" "$gauge"
  remember "$gauge"
  touch "$SCENE/seen" "$SCENE/readings"
)
_mission_init
