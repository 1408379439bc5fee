_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Keep/Lantern)" || return
  copy_bin "$MISSION_DIR/tools/calm" "$PWD/$(gettext "calm")"
  copy_bin "$MISSION_DIR/tools/shutter" "$PWD/$(gettext "shutter")"
  copy_bin "$MISSION_DIR/tools/bell" "$PWD/$(gettext "bell")"
  remember ./*
)
_mission_init
