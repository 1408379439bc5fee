_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../../10_office/00_fleet/fleet.sh"
  cd "$(place Keep/Lantern)" || return
  script="$(gettext "flash")"
  expect_script "$script"

  for name in "$(boats 1)" "santa $(boats 1)"; do
    count=$(between 2 4)
    [ "$name" = "${name#santa }" ] || count=$((count + 3))

    say "$(gettext "Bernard tries: %s")" "./$script \"$name\" $count"
    try_script "./$script" "$name" "$count"
    lines=$(grep -c . "$SCENE/output")

    if ! grep -qF "$name" "$SCENE/output"; then
      ! grep -qF "\$1" "$SCENE/output" || fail "$(gettext "Your script prints %s itself, and not the name. Single quotes hide a variable: use double quotes.")" "\$1"
      fail "$(gettext "Your script does not print the name that it was given. That name is in %s, and the number in %s.")" "\$1" "\$2"
    fi
    ! grep -qx "[[:blank:]]\+${name}[[:blank:]]*" "$SCENE/output" || fail "$(gettext "Nearly! There is a space before the name. Between quotes, every space counts.")"
    ! grep . "$SCENE/output" | grep -qvx "${name}[[:blank:]]*" || fail "$(gettext "Each line must hold the name, once, and nothing else.")"
    if [ "$lines" -ne "$count" ] && grep -q '{[0-9]*[.][.]"*[$]' "$script"; then
      fail "$(gettext "Braces cannot count up to a variable: the shell reads them first. Use %s instead.")" "\$(seq \$2)"
    fi
    [ "$lines" -eq "$count" ] || fail "$(gettext "Lines printed: %s, instead of %s. The number to use is in %s.")" "$lines" "$count" "\$2"
  done
)
_mission_check
