_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Keep/Office)" || return
  before="$(gettext "yesterday")"
  after="$(gettext "today")"

  words 160 >"$SCENE/buoys"
  sed -n 1,150p "$SCENE/buoys" | sort >"$before"
  sed -n "$(between 11 16),160p" "$SCENE/buoys" | sort >"$after"
  remember "$before" "$after"
  comm -23 "$before" "$after" >"$SCENE/lost"
)
_mission_init
