_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Village/Post)
  words 112 | awk -v entry="$(gettext "Parcel %s, delivered to %s.")" \
    '{ printf entry "\n", NR, $0 }' >"$SCENE/whole"
  head -n 100 "$SCENE/whole" | tee "$SCENE/register" >"$room/$(gettext "register")"
  tail -n 12 "$SCENE/whole" | tee "$SCENE/today" >"$room/$(gettext "today")"
)
_mission_init
