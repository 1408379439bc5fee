_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_fleet/lists.sh"
  room=$(place Keep/Office)
  lost=$room/"$(gettext "lost")"
  expect_intact "$room/$(gettext "yesterday")" "$room/$(gettext "today")"
  take_list "$lost"
  mind_blanks "$lost" "$SCENE/lost"

  if line=$(stray_line "$LIST" "$SCENE/lost"); then
    grep -qxF -- "$line" "$SCENE/buoys" || fail "$(gettext "The line '%s' is not just a buoy's name. Keep one name to a line, with no mark or number beside it.")" "$line"
    grep -qxF -- "$line" "$room/$(gettext "yesterday")" || fail "$(gettext "%s is new today, not lost. You need the names that are only in the file %s.")" "$line" "$(gettext "yesterday")"
    fail "$(gettext "%s is in both lists, so it is not lost. comm puts such names in its third column.")" "$line"
  fi
  ! stray_line "$SCENE/lost" "$LIST" >/dev/null || fail "$(gettext "Those buoys are lost indeed, but there are more.")"
)
_mission_check
