_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Keep/Lantern)" || return
  copy_bin "$MISSION_DIR/tools/polish" "$PWD/$(gettext "polish")"
  remember "$(gettext "polish")"

  words 40 | sed "s/^/$(gettext "prism")-/" | tee "$SCENE/prisms" | xargs touch
  words 8 | sed "s/^/$(gettext "mirror")-/" | xargs touch
  touch "$SCENE/polished"
)
_mission_init
