_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_fleet/lists.sh"
  room=$(place Keep/Office)
  payroll=$room/"$(gettext "payroll")"
  soups=$room/"$(gettext "soups")"
  expect_intact "$payroll"
  take_list "$soups"

  # The titles may be left out, and the two columns may come in either order.
  awk -F , -v soup="$(noted column)" '{ print $2 "," $soup; print $soup "," $2 }' "$payroll" >"$SCENE/pairs"
  mind_blanks "$soups" "$SCENE/pairs"

  if line=$(stray_line "$LIST" "$SCENE/pairs"); then
    case $line in
      *,*,*,*,*,*) fail "$(gettext "Those are whole lines, wages and all! cut needs -d , to know where a column ends, and -f to know which to keep.")" ;;
      *,*,*) fail "$(gettext "The line %s has more than two columns. In the list after -f, a comma means 'and', and a dash 'up to'.")" "$line" ;;
      *,*) fail "$(gettext "The line %s is not a name and a soup. Count the columns on the first line of %s, starting from 1.")" "$line" "${payroll##*/}" ;;
      *) fail "$(gettext "The line %s is not two columns with a comma between them. Give -f both numbers, joined by a comma.")" "$line" ;;
    esac
  fi

  tr , '\n' <"$LIST" >"$SCENE/served"
  sed 1d "$payroll" | cut -d , -f 2 >"$SCENE/sailors"
  if name=$(stray_line "$SCENE/sailors" "$SCENE/served"); then
    fail "$(gettext "The right columns, but no soup for %s! Marisa needs every line.")" "$name"
  fi
)
_mission_check
