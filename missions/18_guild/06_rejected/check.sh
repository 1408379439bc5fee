_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  clone=$(place Harbour/Guild)/"$(gettext "book")"
  remote=$clone.git
  tides="$(gettext "tides")"
  buoys="$(gettext "buoys")"
  enter_repository "$clone"
  expect_remote "$remote"
  tilda=$(marked 3)

  # The hook removes itself once Tilda has pushed.
  [ -e .git/hooks/post-commit ] || GIT_DIR=$remote holds main "$tilda" || spoil %s "$(git_remark forced)"
  expect_on_main
  expect_committed "$tides"
  has_new_line main "$tides" || fail %s "$(git_remark unchanged "$tides")"
  expect_old_lines main "$tides"
  if [ ! -e .git/hooks/post-commit ]; then
    holds main "$tilda" || fail "$(gettext "Tilda has pushed a commit that your main lacks, so git rejects your push. Bring it in with git pull --no-rebase, then push.")"
    text_at HEAD "$buoys" | grep -qF "$(noted buoy)" || fail %s "$(git_remark erased "$(noted buoy)" "$buoys")"
  fi
  for file in "$tides" "$buoys"; do
    ! text_at HEAD "$file" | has_markers || fail "$(gettext "You committed conflict markers: git does not check for them. Remove the lines with <<<<<<<, ======= and >>>>>>> from %s, stage it and commit again.")" "$file"
  done
  expect_pushed "$remote"
)
_mission_check
