_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  new_scene || return 0

  open_tower
  start_script "$(gettext "bell")" <<END
$(gettext "day")=\$1
$(gettext "hour")=\$2

END
)
_mission_init
