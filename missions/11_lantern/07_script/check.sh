_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../../10_office/00_fleet/fleet.sh"
  cd "$(place Keep/Lantern)" || return
  script="$(gettext "flash")"
  expect_written "$PWD/$script"
  head -n 1 "$script" | grep -q '^#! */' || fail "$(gettext "The very first line of the script must be #!/bin/bash")"
  [ -x "$script" ] || fail "$(gettext "The script is not executable yet: chmod +x %s")" "$script"
  bash -n "$script" || fail "$(gettext "bash cannot make sense of the script. Does every do have its done, every if its fi, and every quote its twin?")"

  for name in "$(boats 1)" "santa $(boats 1)"; do
    count=$(between 2 4)
    [ "$name" = "${name#santa }" ] || count=$((count + 3))

    say "$(gettext "Bernard tries: %s")" "./$script \"$name\" $count"
    try_script "./$script" "$name" "$count"
    lines=$(grep -c . "$SCENE/output")

    grep -qF "$name" "$SCENE/output" || fail "$(gettext "Your script does not print the name that it was given. That name is in %s, which single quotes would hide.")" "\$1"
    ! grep . "$SCENE/output" | grep -qvxF "$name" || fail "$(gettext "Each line must hold the name, once, and nothing else.")"
    if [ "$lines" -ne "$count" ] && grep -q '{[0-9]*[.][.]"*[$]' "$script"; then
      fail "$(gettext "Braces cannot count up to a variable: the shell reads them first. Use %s instead.")" "\$(seq \$2)"
    fi
    [ "$lines" -eq "$count" ] || fail "$(gettext "Lines printed: %s, instead of %s. The number to use is in %s.")" "$lines" "$count" "\$2"
  done
)
_mission_check
