_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  clone=$(place Harbour/Guild)/"$(gettext "book")"
  remote=$clone.git
  pilots="$(gettext "pilots")"
  expect_remote "$remote"

  # A clone under another name, or in another place, does as well.
  if ! GIT_DIR=$remote has_new_line main "$pilots"; then
    [ ! -e "$remote/$pilots" ] || fail "$(gettext "You wrote %s inside %s, where only git may write. Remove that file, and work in your clone.")" "$pilots" "${remote##*/}"
    clone=$(find "$clone" "$GSH_HOME" -name .git -prune 2>/dev/null | while read -r found; do
      ! git --git-dir="$found" cat-file -e "$(noted tip)" 2>/dev/null || echo "${found%/.git}"
    done | sed -n 1p)
    [ -n "$clone" ] || fail "$(gettext "You have no clone of %s yet. Make one with git clone: neither git init nor cp will do.")" "${remote##*/}"
    cd "$clone" || return
    expect_on_main
    expect_committed "$pilots"
    stray=${remote%/*}/$pilots
    has_new_line main "$pilots" || [ ! -f "$stray" ] ||
      fail "$(gettext "You wrote %s outside your clone, where git does not see it. Remove that file, go into %s, and edit the one that is there.")" "$(shown "$stray")" "$(shown "$clone")"
    has_new_line main "$pilots" || fail %s "$(git_remark unchanged "$(shown "$clone/$pilots")")"
    fail %s "$(git_remark unpushed)"
  fi
  GIT_DIR=$remote expect_old_lines main "$pilots"
)
_mission_check
