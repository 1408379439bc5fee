_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_git/git.sh"
  enter_repository "$(place Keep/Chartroom)"
  expect_on_main
  lights="$(gettext "lights")"
  diary="$(gettext "diary")"
  is_thing "$lights" || spoil "$(gettext "Ines's new work in %s is lost. It had never been committed, so git cannot bring it back: name only the files that you want to restore.")" "$lights"
  expect_intact "$diary"

  expect_left_out "$diary"
  for file in "$(gettext "buoys")" "$(gettext "depths")"; do
    good=$(text_at "$(noted tip)" "$file")
    [ "$(text_at HEAD "$file")" = "$good" ] || fail %s "$(git_remark altered "$file" "$(noted tip | cut -c 1-7)" "$file")"
    [ "$(text_at '' "$file")" = "$good" ] || fail "$(gettext "The damage to %s is staged. Unstage it first, with git restore --staged, and then restore the file.")" "$file"
    [ -f "$file" ] || fail "$(gettext "%s is still missing. git restore brings back a deleted file too.")" "$file"
    [ "$(cat "$file")" = "$good" ] || fail "$(gettext "%s is not yet as it was in the last commit. git diff shows how it differs.")" "$file"
  done
)
_mission_check
