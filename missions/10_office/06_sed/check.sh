_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  room=$(place Keep/Office)
  orders=$room/"$(gettext "orders")"

  [ -f "$orders" ] || spoil %s "$(remark lost "$(gettext "orders")")"
  [ -s "$orders" ] || spoil "$(gettext "The orders are empty! With > onto the same file, the shell empties it before sed can read it. Use sed -i.")"
  same_lines "$SCENE/corrected" <"$orders" && return

  expect_intact "$room/$(gettext "notice")"
  if is_thing "$orders"; then
    other=$(grep -rlxFs -e "$(head -n 1 "$SCENE/corrected")" "$GSH_HOME" | head -n 1)
    [ -z "$other" ] || fail "$(gettext "Your corrections are in %s, but the file orders itself must change. sed -i does that.")" "$(shown "$other")"
    fail "$(gettext "The file orders has not changed. sed needs -i to change a file, and the sunken rock's name first, in capitals.")"
  fi
  if sed "s/$(noted old)/$(noted new)/g" "$orders" | same_lines "$SCENE/corrected"; then
    fail "$(gettext "%s is still there in places. Without g, sed replaces only the first on each line.")" "$(noted old)"
  fi
  if sed "s/$(noted new)/$(noted new)/gI" "$orders" | same_lines "$SCENE/corrected"; then
    fail "$(gettext "Nearly! The new name must be in capitals: %s. Another sed can put that right.")" "$(noted new)"
  fi
  if [ "$(tr -d ' ' <"$orders")" = "$(tr -d ' ' <"$SCENE/corrected")" ]; then
    spoil "$(gettext "The names are right, but spaces have been added or lost. Between the slashes of sed, every space counts.")"
  fi
  spoil "$(gettext "The orders now say something other than what the notice asked for. Try your sed without -i first, and read the result.")"
)
_mission_check
