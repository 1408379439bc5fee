_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_fleet/lists.sh"
  room=$(place Keep/Office)
  crews=$room/"$(gettext "crews")"
  signals=$room/"$(gettext "signals")"
  expect_intact "$room/$(gettext "fleet")" "$room/$(gettext "captains")" "$room/$(gettext "lamps")"

  [ -f "$signals" ] && sed 's/[[:space:]]*$//' "$signals" | same_lines "$SCENE/signals" && return
  [ ! -f "$signals" ] || mind_blanks "$signals" "$SCENE/signals"

  take_list "$crews"
  mind_blanks "$crews" "$SCENE/crews"
  # Colours alone are what paste leaves when its output goes onto crews.
  ! tr -d , <"$LIST" | cmp -s - "$room/$(gettext "lamps")" || fail %s "$(remark emptied "${crews##*/}")"
  if line=$(stray_line "$LIST" "$SCENE/crews"); then
    if printf '%s\n' "$line" | grep -qx '[a-z]*,[A-Z][a-z]*'; then
      fail "$(gettext "In crews, %s pairs a boat with the wrong captain. The tables do not line up: match their numbers with join.")" "$line"
    fi
    fail "$(gettext "crews has the line %s, where boat,Captain was expected. Count the columns that join prints, and cut out those two.")" "$line"
  fi
  cmp -s "$LIST" "$SCENE/crews" || fail "$(gettext "crews must list every boat once, in the same order as fleet.")"

  say "$(gettext "crews is right.")"
  expect_written "$signals"
  fail "$(gettext "Each line of signals must read boat,Captain,colour. Give paste the comma, then crews, then lamps.")"
)
_mission_check
