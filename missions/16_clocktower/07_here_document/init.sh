_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  . "$MISSION_DIR/letter.sh"
  new_scene || return 0

  open_tower
  letter "$(gettext "NAME")" "$(gettext "HOUR")" "\$5" >"$(gettext "letter")"
  start_script "$(gettext "invite")" <<END

$(command cat "$(gettext "letter")")

END
)
_mission_init
