_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Harbour/Shipyard)" || return
  old="$(gettext "old.txt")"
  new="$(gettext "new.txt")"
  changes="$(gettext "changes.patch")"
  # turns FROM TO: whether the player's patch turns one of the original files into the other.
  turns() {
    command patch -s -f -u -r - -o "$SCENE/tried" -i "$changes" "$SCENE/things/$1" </dev/null >/dev/null 2>&1 &&
      is_thing "$SCENE/tried" "$2"
  }

  if [ "$(command grep -s . marisa.txt)" = "$(noted wanted)" ]; then
    ! turns "$old" "$new" || return 0
  fi

  grep -qsF "$(gettext "Marisa: leave room here for a soup pot!")" marisa.txt || spoil "$(gettext "Marisa's notes are gone from %s! Replacing her copy loses them: a patch changes only the lines that Tibor changed.")" marisa.txt
  for plan in "$old" "$new"; do
    is_thing "$plan" || spoil "$(gettext "%s was changed or removed. The file to patch is %s: name it right after the word patch.")" "$plan" marisa.txt
  done
  expect_written "$PWD/$changes"
  grep -q '^@@ ' "$changes" || fail "$(gettext "%s is not in the unified form, with its @@ lines. Make it with diff -u.")" "$changes"
  if ! turns "$old" "$new"; then
    ! turns "$new" "$old" || fail "$(gettext "Your patch runs backwards: it turns the new plan into the old one. Give diff %s first, then %s.")" "$old" "$new"
    fail "$(gettext "Your patch does not turn %s into %s. Those are the two files to compare; Marisa's copy comes in afterwards.")" "$old" "$new"
  fi
  ! is_thing marisa.txt || fail "$(gettext "The patch is right, and %s is still as it was. Now apply it with the command patch: name the file to change first, then the patch.")" marisa.txt
  fail "$(gettext "The patch is right, but %s is not just Tibor's new plan with Marisa's notes. Compare it with %s to see what is off, or start again with gsh reset.")" marisa.txt "$new"
)
_mission_check
