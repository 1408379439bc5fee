_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_git/git.sh"
  room=$(place Keep/Chartroom)
  [ -d "$room/.git" ] || spoil %s "$(git_remark destroyed "$(shown "$room")")"
  cd "$room" || return
  buoys="$(gettext "buoys")"
  set -- "$buoys" "$(gettext "depths")" "$(gettext "tides")"

  expect_settled
  expect_committed "$@"
  for file; do
    [ -e "$file" ] || spoil %s "$(remark lost "$file")"
    text_at HEAD "$file" >/dev/null || fail %s "$(git_remark untracked "$file" "$file")"
  done
  stray_line "$buoys" "$SCENE/things/$buoys" >/dev/null || fail "$(gettext "The three charts are recorded. Now add a line to %s, and make the second commit.")" "$buoys"
  [ "$(git rev-list --count HEAD -- "$buoys")" -ge 2 ] || fail "$(gettext "The history has only one version of %s, and Ines wants a before and an after. Add one more line, and commit again.")" "$buoys"
)
_mission_check
