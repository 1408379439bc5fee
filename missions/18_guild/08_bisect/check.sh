_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  clone=$(place Harbour/Guild)/"$(gettext "book")"
  route="$(gettext "route")"
  enter_repository "$clone"
  expect_remote "$clone.git"
  expect_on_main
  expect_history
  expect_committed "$route"
  expect_only_changed "$route"

  text_at "$(noted tip)" "$route" >"$SCENE/before"
  text_at HEAD "$route" >"$SCENE/now"
  ! same_lines "$SCENE/before" <"$SCENE/now" || fail "$(gettext "The route on main is still the faulty one. Find the first bad commit, and undo it with git revert.")"
  sed "s/^$(noted bad)\$/$(noted good)/" "$SCENE/before" | same_lines "$SCENE/now" ||
    fail "$(gettext "You have changed a heading that was fine, or given the faulty one a new value. Take back all your changes with git restore --source=%s %s, then stage the file and commit. After that, revert only the first bad commit.")" "$(noted tip | cut -c 1-7)" "$route"
  expect_pushed "$clone.git"
)
_mission_check
