_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  new_scene || return 0

  open_tower
  start_script "$(gettext "dispatch")" <<END
case "\$1" in
  *.txt) echo $(gettext "desk") ;;
esac
END
)
_mission_init
