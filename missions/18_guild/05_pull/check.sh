_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  clone=$(place Harbour/Guild)/"$(gettext "book")"
  enter_repository "$clone"
  latest=$(marked 5)
  if ! holds main "$latest"; then
    expect_remote "$clone.git"
    GIT_DIR=$clone.git holds main "$latest" || spoil %s "$(git_remark forced)"
    expect_on_main
    git diff --quiet HEAD -- "$(gettext "orders")" || fail "$(gettext "You have changed %s yourself, and git will not pull over that. Drop your change with git restore -SW %s")" "$(gettext "orders")" "$(gettext "orders")"
    [ "$(git rev-parse HEAD)" = "$(noted tip)" ] || fail "$(gettext "Your main has moved, but it lacks Tilda's latest commit. Join the two with git pull --no-rebase")"
    ! git cat-file -e "$latest" 2>/dev/null || fail "$(gettext "Tilda's commits have been fetched as origin/main, but your main does not have them yet. git pull brings them in.")"
    fail "$(gettext "Your clone is out of date, whatever git status says: Tilda's commits are still only in the guild's repository.")"
  fi
  expect_on_main

  ask "$(gettext "Which boat are you to pilot?")"
  mind_capitals "$(noted boat)"
  case $answer in
    "$(noted boat)") ;;
    "$(noted old)" | "$(noted early)") fail "$(gettext "That was an earlier order. Read %s again, now that you have pulled.")" "$(gettext "orders")" ;;
    *) fail "$(gettext "No boat has that name. It is the last word in %s.")" "$(gettext "orders")" ;;
  esac
)
_mission_check
