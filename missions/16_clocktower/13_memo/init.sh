_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  new_scene || return 0

  open_tower
  add="$(gettext "add")"
  list="$(gettext "list")"
  drop="$(gettext "drop")"
  start_script memo <<END
usage() {
  cat <<EOF
\$0 $add $(gettext "TASK")...
\$0 $list
\$0 $drop N
EOF
}

case "\$1" in
  $add)

    ;;
  $list)

    ;;
  $drop)

    ;;
esac
END
)
_mission_init
