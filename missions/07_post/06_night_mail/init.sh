_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Village/Post)
  words 120 >"$SCENE/names"
  sed -n 1,12p "$SCENE/names" >"$SCENE/urgent"
  sed -n 13,90p "$SCENE/names" >"$SCENE/ordinary"
  sed -n 91,120p "$SCENE/names" >"$SCENE/noise"

  # The tape is in base 64, so that only the telegraph reads it easily.
  for kind in urgent ordinary noise; do
    sed "s/^/$kind /" "$SCENE/$kind"
  done | shuf | base64 | tee "$SCENE/tape" >"$room/$(gettext "tape")"
)
_mission_init
