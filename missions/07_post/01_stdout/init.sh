_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Village/Post)"
  mkdir "$(gettext "Parcels")" "$(gettext "Letters")"
  words 70 >"$SCENE/names"
  head -n 50 "$SCENE/names" | tee "$SCENE/parcels" | (cd "$(gettext "Parcels")" && xargs touch)
  tail -n 20 "$SCENE/names" | tee "$SCENE/letters" | (cd "$(gettext "Letters")" && xargs touch)
)
_mission_init
