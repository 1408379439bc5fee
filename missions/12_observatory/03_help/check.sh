_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  expect_intact "$(place Keep/Observatory)/$(gettext "riddle")"
  [ "$(noted dome)" = open ] || fail "$(gettext "The dome is closed. Ask dome for its help, then run it with the option that opens it.")"

  builtin=$(noted builtin)
  ask "$(gettext "Which of the six commands is built into the shell?")"
  mind_capitals "$builtin"
  if [ "$answer" != "$builtin" ]; then
    grep -qxF -e "$answer" "$SCENE/commands" || fail "$(gettext "Give just a name: one of the six in the riddle.")"
    fail "$(gettext "%s is a program, with a file of its own. Of a builtin, type says: is a shell builtin.")" "$answer"
  fi

  ask "$(gettext "Yes. And which option of %s?")" "$builtin"
  answer=${answer#"$builtin "}
  answer=${answer#-}
  mind_capitals "$(noted option)"
  [ "$answer" = "$(noted option)" ] || fail "$(gettext "Not that one. Look for the riddle's last line in: help %s")" "$builtin"
)
_mission_check
