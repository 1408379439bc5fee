_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  room=$(place Keep/Office)
  orders=$room/"$(gettext "orders")"

  [ -f "$orders" ] || spoil %s "$(remark lost "$(gettext "orders")")"
  [ -s "$orders" ] || spoil "$(gettext "The orders are empty! With > onto the same file, the shell empties it before sed can read it. Use sed -i.")"
  same_lines "$SCENE/corrected" <"$orders" && return

  ! is_thing "$orders" || fail "$(gettext "The file orders has not changed. Without -i, sed only prints the result. Mind the capitals, too.")"
  if sed "s/$(noted old)/$(noted new)/g" "$orders" | same_lines "$SCENE/corrected"; then
    fail "$(gettext "%s is still there in places. Without g, sed replaces only the first on each line.")" "$(noted old)"
  fi
  spoil "$(gettext "The orders now say something other than what the notice asked for. Try your sed without -i first, and read the result.")"
)
_mission_check
