_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Village/Post)
  words 200 | sed 's/./\u&/' | tee "$SCENE/addresses" >"$room/$(gettext "addresses")"
  : >"$SCENE/stamped"
)
_mission_init
