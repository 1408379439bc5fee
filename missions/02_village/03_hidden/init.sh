_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Village/Bakery)"
  jar=.$(gettext "Jar")_$(between 10 99)
  mkdir "$jar"
  note spice "$(word)"
  say "$(gettext "Nice try, gull. It is love. Now go away.")" >"$(gettext "secret")"
  say "$(gettext "A pinch of the rare spice called %s")" "$(noted spice)" >"$jar/.$(gettext "label")"
)
_mission_init
