_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  log=$(fresh_room Keep/Office)/"$(gettext "gate")"

  stranded_first 24 >"$SCENE/boats"
  sed -n "1,$(between 9 12)p" "$SCENE/boats" | sort >"$SCENE/at_sea"
  {
    # A boat that came back is never spelt the same way going out and coming in.
    awk -v away="$(wc -l <"$SCENE/at_sea")" -v seed="$(RANDOM)" \
      -v out="$(gettext "OUT")" -v back="$(gettext "BACK")" '
      function entry(hour, way, name) { printf "%02d:%02d,%s,%s\n", hour + rand() * 5, rand() * 60, way, name }
      BEGIN { srand(seed) }
      { entry(1, out, $0); entry(1, out, $0); entry(1, out, toupper($0)) }
      NR > away + 0 { entry(12, back, toupper(substr($0, 1, 1)) substr($0, 2)) }
    ' "$SCENE/boats"
    for scribble in $(words 12); do
      echo "$(gettext "SQUAWK"),$(gettext "OUT"),${scribble}ark"
    done
  } | shuffled >"$log"
  remember "$log"
)
_mission_init
