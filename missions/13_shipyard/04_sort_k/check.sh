_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Harbour/Shipyard)" || return
  trunks="$(gettext "trunks")"
  ranking="$(gettext "ranking")"
  all=$SCENE/things/$trunks
  given=$SCENE/given
  [ ! -f "$trunks" ] || [ -s "$trunks" ] || spoil "$(gettext "%s is empty: > empties its file before sort can read it. Save the result under another name.")" "$trunks"
  same_lines "$trunks" <"$all" 2>/dev/null || spoil %s "$(remark lost "$trunks")"
  expect_written "$PWD/$ranking"
  sed 's/[[:space:]]*$//; /^$/d' "$ranking" >"$given"

  ! line=$(stray_line "$given" "$all") || fail "$(gettext "The line '%s' is not a line of %s. Keep each line whole, with its four columns.")" "$line" "$trunks"
  same_lines "$all" <"$given" || fail "$(gettext "Lines in %s: %s. Tibor wants each of the 40 trunks, once.")" "$ranking" "$(grep -c . "$given")"

  in_order() { sort -C -s -t , "$@" "$given"; }
  either_way() { in_order "$@" || in_order -r "$@"; }
  in_order -k 3,3 -n -r && return
  ! in_order -k 3,3 -n || fail "$(gettext "The right column, but the shortest comes first. Turn the order round with -r.")"
  ! either_way -k 3,3 || fail "$(gettext "The lengths were sorted like words, so 90 counts as more than 1200. Add -n to sort them as numbers.")"
  ! { either_way -k 4,4 -n || either_way -k 4,4; } || fail "$(gettext "That is the order of the prices. The length is column 3.")"
  ! either_way -k 1,1 || fail "$(gettext "The lines are in the order of their names. Tell sort both what separates the columns, with -t, and which one holds the length, with -k.")"
  fail "$(gettext "All the trunks are there, but not in the order of their lengths, which are in column 3.")"
)
_mission_check
