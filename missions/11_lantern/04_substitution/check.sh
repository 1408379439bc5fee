_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../../10_office/00_fleet/fleet.sh"
  cd "$(place Keep/Lantern)" || return
  expect_intact "$(gettext "gauge")"
  prefix="$(gettext "pressure-")"

  for file in "$prefix"*; do
    [ -f "$file" ] && grep -qxF -- "${file#"$prefix"}" "$SCENE/readings" && return
  done

  file=$(find . -name "$prefix*" -type f -exec ls -t {} + | head -n 1)
  reading=${file#"./$prefix"}
  [ -n "$file" ] || fail "$(gettext "There is no file in %s whose name starts with %s")" "$(shown "$PWD")" "$prefix"
  [ -n "$reading" ] || fail "$(gettext "Nothing follows the dash. Leave no space after it, and remember the ./ in front of gauge.")"
  ! grep -qxF -- "$reading" "$SCENE/seen" || fail "$(gettext "You copied a reading from the screen, and the needle has moved since. Let the shell put it in the name for you.")"
  fail "$(gettext "The name ends in %s, which is not a reading. The command needs its dollar sign and brackets, and no single quotes.")" "$reading"
)
_mission_check
