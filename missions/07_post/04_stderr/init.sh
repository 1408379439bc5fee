_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  fresh_room Village/Post >/dev/null
  words 60 >"$SCENE/names"
  head -n 35 "$SCENE/names" >"$SCENE/letters"
  tail -n 25 "$SCENE/names" >"$SCENE/complaints"
  {
    sed 's/^/dry /' "$SCENE/letters"
    sed 's/^/wet /' "$SCENE/complaints"
  } | shuf >"$SCENE/hopper"
)
_mission_init
