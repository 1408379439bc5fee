_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  new_scene || return 0

  open_tower
  for name in "$(gettext "pendulum")" "$(gettext "big wheel")" "$(gettext "little hand")"; do
    echo "--o-- $name" >"$name"
  done
  start_script "$(gettext "spare")" <<END
cp \$1 \$1.bak
END
)
_mission_init
