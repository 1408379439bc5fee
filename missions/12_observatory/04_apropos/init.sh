_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Keep/Observatory)"
  note comet "$(word)"
  say "$(gettext "Look north at midnight. The name of the comet is %s")" "$(noted comet)" >"$SCENE/plain"
  # With padding, the mirrored code begins with a sign that base64 refuses at once,
  # instead of filling the terminal with stray bytes.
  [ $(($(wc -c <"$SCENE/plain") % 3)) != 0 ] || echo >>"$SCENE/plain"
  printf '%s\n' "$(base64 -w 0 "$SCENE/plain")" | rev >"$(gettext "telegram")"
  remember "$(gettext "telegram")"
)
_mission_init
