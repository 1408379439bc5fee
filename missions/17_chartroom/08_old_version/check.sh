_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_git/git.sh"
  enter_repository "$(place Keep/Chartroom)"
  reef="$(gettext "reef")"
  diary="$(gettext "diary")"
  expect_on_main
  expect_history
  expect_intact "$diary"
  expect_left_out "$diary"

  [ -f "$reef" ] || fail "$(gettext "%s is not back yet. To list the commits that changed it, type git log --oneline -- %s")" "$reef" "$reef"
  grep -q Aurora "$reef" || fail "$(gettext "This version of %s does not show the Aurora. The commit that removes her line no longer has it: you need the version just before.")" "$reef"
  same_lines "$SCENE/chart" <"$reef" || fail "$(gettext "This chart shows the Aurora, but it is not the latest version that did. Its other depths must be those of that version too.")"
  git check-ignore -q "$diary" || fail "$(gettext "The chart is the right one. But git does not ignore %s yet: write that name in .gitignore")" "$diary"
  expect_committed "$reef" .gitignore
  expect_only_changed "$reef"
  expect_committed
)
_mission_check
