_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  enter_repository "$(place Harbour/Guild)"
  expect_settled
  if holds main "$(marked 3)" && [ "$(text_at refs/heads/main "$(gettext "route")")" != "$(text_at "$(noted tip)" "$(gettext "route")")" ]; then
    fail "$(gettext "Pablo's route has got into main, and it leads straight onto the reef. Start again with gsh reset, and leave his branch out.")"
  fi
  if [ "$branch" != main ] && ! holds main "$(marked 2)" && holds "$branch" "$(marked 2)" && holds "$branch" "$(marked 5)"; then
    fail "$(gettext "You merged into %s: a merge changes the branch that you are on. Switch to main, and merge from there.")" "$branch"
  fi
  expect_on_main
  holds main "$(noted tip)" || spoil %s "$(git_remark rewritten)"
  expect_committed "$(gettext "tides")" "$(gettext "lights")"

  # expect_merged BRANCH COMMIT FILE
  expect_merged() {
    holds main "$2" || fail "$(gettext "The branch %s is not merged into main yet.")" "$1"
    [ "$(text_at HEAD "$3")" = "$(text_at "$2" "$3")" ] || fail %s "$(git_remark altered "$3" "$(printf %.7s "$2")" "$3")"
  }
  expect_merged tilda "$(marked 5)" "$(gettext "lights")"
  expect_merged marisa "$(marked 2)" "$(gettext "tides")"
  expect_only_changed "$(gettext "lights")" "$(gettext "tides")"
)
_mission_check
