_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  room=$(place Keep/Office)
  crews=$room/"$(gettext "crews")"
  signals=$room/"$(gettext "signals")"
  expect_intact "$room/$(gettext "fleet")" "$room/$(gettext "captains")" "$room/$(gettext "lamps")"

  [ -f "$signals" ] && same_lines "$SCENE/signals" <"$signals" && return

  expect_written "$crews"
  if line=$(stray_line "$crews" "$SCENE/crews"); then
    if printf '%s\n' "$line" | grep -qx '[a-z]*,[A-Z][a-z]*'; then
      fail "$(gettext "In crews, %s pairs a boat with the wrong captain. The tables do not line up: match their numbers with join.")" "$line"
    fi
    fail "$(gettext "crews has the line %s, where boat,Captain was expected. Count the columns that join prints, and cut out those two.")" "$line"
  fi
  cmp -s "$crews" "$SCENE/crews" || fail "$(gettext "crews must list every boat once, in the same order as fleet.")"

  say "$(gettext "crews is right.")"
  expect_written "$signals"
  fail "$(gettext "Each line of signals must read boat,Captain,colour. Give paste the comma, then crews, then lamps.")"
)
_mission_check
