# shellcheck shell=bash
_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  here=$(pwd -P)
  enter_repository "$(place Harbour/Guild)"
  route="$(gettext "route")"
  shortcut="$(gettext "shortcut")"
  expect_settled
  expect_history
  git diff-tree --quiet -r "$(noted tip)" refs/heads/main || fail "$(gettext "You committed on main, which had to stay as it was. Start again with gsh reset, and switch to the new branch before you commit.")"

  if ! git show-ref -q --verify "refs/heads/$shortcut"; then
    [ "$branch" = main ] || fail "$(gettext "Your branch is called %s. Rename it with git branch -m %s")" "$branch" "$shortcut"
    [[ $here/ == "$(pwd -P)"/* ]] || fail "$(gettext "There is no branch %s in %s, and you are not in that directory. git acts on the repository that you are in: go there first.")" "$shortcut" "$(shown "$PWD")"
    fail "$(gettext "There is no branch %s yet. git switch -c makes one.")" "$shortcut"
  fi
  if [ "$branch" != "$shortcut" ] && ! has_new_line "$shortcut" "$route"; then
    fail "$(gettext "The branch exists, but your line is not committed on it. Go there with git switch %s before you commit.")" "$shortcut"
  fi
  [ "$branch" = "$shortcut" ] || git diff --quiet HEAD -- "$route" ||
    fail "$(gettext "Your branch is fine, but here %s has a change that was never committed. Drop it with git restore -SW %s")" "$route" "$route"
  expect_committed "$route"
  has_new_line "$shortcut" "$route" || fail %s "$(git_remark unchanged "$route")"
  expect_on_main
)
_mission_check
