_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  fresh_room Village/Inn >/dev/null
  cd "$(fresh_room Village/Bakery)"
  hours=1
  for kind in $(words 9); do
    loaf=$(gettext "loaf")_$kind
    thing "$loaf" "$(gettext "Crusty.")"
    touch -d "$hours hours ago" "$loaf"
    [ "$hours" != 1 ] || note freshest "$loaf"
    hours=$((hours + $(between 2 30)))
  done
  note stalest "$loaf"
)
_mission_init
