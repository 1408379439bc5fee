_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  new_scene || return 0

  open_tower
  ring="$(gettext "ring")"
  start_script "$(gettext "tune")" <<END
# $(gettext "Write the function here:")


# $(gettext "Horatia's tune. Leave it as it is.")
for i in 1 2; do
  $ring ding 3
  $ring dong 1
  echo "$(gettext "end of verse") \$i"
done
END
)
_mission_init
