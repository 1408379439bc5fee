_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_fleet/lists.sh"
  room=$(place Keep/Office)
  valid=$room/"$(gettext "valid")"
  expect_intact "$room/$(gettext "licences")"
  take_list "$valid"
  mind_blanks "$valid" "$SCENE/valid"

  if line=$(stray_line "$LIST" "$SCENE/valid"); then
    grep -qxF -- "$line" "$room/$(gettext "licences")" || fail "$(gettext "%s is not a line of the list. Keep whole lines, just as they are.")" "$line"
    case $line in
      ?*[A-Z][A-Z]-[0-9][0-9][0-9]) fail "$(gettext "%s got through, with something extra in front. Tie your pattern to the start of the line.")" "$line" ;;
      [A-Z][A-Z]-[0-9][0-9][0-9]?*) fail "$(gettext "%s got through, with something extra behind. Ask for exactly three digits, and then the end of the line.")" "$line" ;;
      *) fail "$(gettext "%s got through, but it is not two capitals, a dash and three digits.")" "$line" ;;
    esac
  fi
  if line=$(stray_line "$SCENE/valid" "$LIST"); then
    fail "$(gettext "%s is a real licence, and you left it out. Your pattern is too strict.")" "$line"
  fi
)
_mission_check
