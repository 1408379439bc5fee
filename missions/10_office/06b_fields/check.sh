_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_fleet/lists.sh"
  room=$(place Keep/Office)
  draft=$room/"$(gettext "draft")"
  plan=$room/"$(gettext "plan")"
  expect_intact "$draft"
  [ ! -f "$plan" ] || [ -s "$plan" ] ||
    fail "$(gettext "The file %s is empty. Run your command without the > to see why: the program of awk goes between single quotes.")" "${plan##*/}"
  take_list "$plan"

  # Any gap between the words will do.
  tr -s ' \t' '  ' <"$LIST" >"$SCENE/given"
  awk '{ print $3, $2, $1 }' "$draft" >"$SCENE/right"

  if line=$(stray_line "$SCENE/given" "$SCENE/right"); then
    ! tr -d ' ' <"$SCENE/right" | grep -qxF -e "$(printf '%s\n' "$line" | tr -d ' ')" ||
      fail "$(gettext "The order is right, but words are stuck together: %s. In print, it is the comma that makes a space.")" "$line"
    ! awk '{ print $1, $2, $3 }' "$draft" | grep -qxF -e "$line" ||
      fail "$(gettext "The barges are still towing: %s. Print the third column first, and the first column last.")" "$line"
    fail "$(gettext "The plan has the line '%s'. Each line needs all three words, in this order: %s")" "$line" "$(head -n 1 "$SCENE/right")"
  fi
  if line=$(stray_line "$SCENE/right" "$SCENE/given"); then
    fail "$(gettext "Those lines are right, but some are missing, such as: %s")" "$line"
  fi
)
_mission_check
