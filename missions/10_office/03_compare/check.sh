_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  room=$(place Keep/Office)
  lost=$room/"$(gettext "lost")"
  expect_intact "$room/$(gettext "yesterday")" "$room/$(gettext "today")"
  expect_written "$lost"

  if line=$(stray_line "$lost" "$SCENE/lost"); then
    grep -qxF -- "$line" "$SCENE/buoys" || fail "$(gettext "The line '%s' is not just a name. Leave out the marks of diff and the other columns of comm.")" "$line"
    grep -qxF -- "$line" "$room/$(gettext "yesterday")" || fail "$(gettext "%s is new today, not lost. You have kept the second file's column, and need the first.")" "$line"
    fail "$(gettext "%s is in both lists, so it is not lost. Hide the third column too.")" "$line"
  fi
  ! stray_line "$SCENE/lost" "$lost" >/dev/null || fail "$(gettext "Those buoys are lost indeed, but there are more.")"
)
_mission_check
