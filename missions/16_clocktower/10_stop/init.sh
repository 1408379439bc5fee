_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  if new_scene; then
    open_tower
    start_script "$(gettext "tidy")" <<END

cd "\$1"
cp *.log $(gettext "Old")/
rm *.log
echo "$(gettext "All tidy!")"
END
  fi

  # Trying the script destroys these, so they come back after every check.
  cd "$(place Village/Clocktower)" 2>/dev/null || return 0
  north="$(gettext "North")"
  south="$(gettext "South")"
  {
    mkdir -p "$north/$(gettext "Old")" "$south"
    for log in "$north/1" "$north/2" "$south/1" "$south/2" horatia; do
      echo "tic tac" >"$log.log"
    done
  } 2>/dev/null
  return 0
)
_mission_init
