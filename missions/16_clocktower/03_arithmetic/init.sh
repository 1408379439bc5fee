_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  new_scene || return 0

  open_tower
  start_script "$(gettext "oven")" <<END
h=\$1
m=\$2
$(gettext "baking")=\$3

END
)
_mission_init
