_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Keep/Lantern)" || return
  expect_intact "$(gettext "gauge")"
  prefix="$(gettext "pressure-")"

  for file in "$prefix"*; do
    [ -f "$file" ] && grep -qxF -- "${file#"$prefix"}" "$SCENE/readings" && return
  done

  file=$(find . -name "$prefix*" -type f -exec ls -t {} + | head -n 1)
  reading=${file#"./$prefix"}
  if [ -z "$reading" ]; then
    other=$(find "$GSH_HOME" -name '*[!0-9]*' 2>/dev/null | grep -F -f "$SCENE/readings" | head -n 1)
    [ -z "$other" ] ||
      fail "$(gettext "You made %s, with a good reading. It must be a file in %s, with just %s before the reading.")" "$(shown "$other")" "$(shown "$PWD")" "$prefix"
    [ -n "$file" ] || fail "$(gettext "There is no file in %s whose name starts with %s")" "$(shown "$PWD")" "$prefix"
    fail "$(gettext "Nothing follows the dash. The reading belongs in the name: write %s right after the dash, with no space.")" "\$(./$(gettext "gauge"))"
  fi
  ! printf '%s\n' "$reading" | grep -qF -f "$SCENE/readings" ||
    fail "$(gettext "You made %s, with a good reading. It must be a file in %s, with just %s before the reading.")" "${file#./}" "$(shown "$PWD")" "$prefix"
  ! grep -qxF -- "$reading" "$SCENE/seen" || fail "$(gettext "You copied a reading from the screen, and the needle has moved since. Let the shell put it in the name for you.")"
  fail "$(gettext "The name ends in %s, which is not a reading. The command needs its dollar sign and brackets, and no single quotes.")" "$reading"
)
_mission_check
