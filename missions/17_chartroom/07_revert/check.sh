_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_git/git.sh"
  enter_repository "$(place Keep/Chartroom)"
  buoys="$(gettext "buoys")"
  expect_on_main
  expect_history
  expect_committed "$buoys"
  expect_only_changed "$buoys"

  text_at HEAD "$buoys" >"$SCENE/now"
  ! grep -q ' A[123]$' "$SCENE/now" || fail "$(gettext "The buoys are still in Pablo's row. Find the commit that moved them with git log, and revert that one.")"
  if line=$(stray_line "$SCENE/buoys" "$SCENE/now"); then
    fail "$(gettext "Pablo's row is gone, but so is the buoy %s. Only his commit had to be undone: put that line back as git log -p shows it, and commit.")" "${line% *}"
  fi
  same_lines "$SCENE/buoys" <"$SCENE/now" || fail "$(gettext "%s has lines that Ines never wrote. Remove them, and commit again.")" "$buoys"
)
_mission_check
