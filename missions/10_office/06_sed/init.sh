_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  cd "$(fresh_room Keep/Office)" || return
  orders="$(gettext "orders")"

  rocks=$(words 3 | tr '[:lower:]' '[:upper:]')
  old=$(echo "$rocks" | sed -n 1p)
  new=$(echo "$rocks" | sed -n 2p)
  other=$(echo "$rocks" | sed -n 3p)
  note old "$old"
  note new "$new"

  for boat in $(boats 24); do
    say "$(gettext "%s: steer for %s, pass %s, then keep %s on your left.")" "$boat" "$old" "$other" "$old"
  done >"$orders"
  say "$(gettext "Under water: %s")\n$(gettext "Use instead: %s")" "$old" "$new" >"$(gettext "notice")"
  remember "$orders" "$(gettext "notice")"
  sed "s/$old/$new/g" "$orders" >"$SCENE/corrected"
)
_mission_init
