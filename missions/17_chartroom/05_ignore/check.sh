_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_git/git.sh"
  enter_repository "$(place Keep/Chartroom)"
  expect_on_main
  drafts="$(gettext "drafts")"
  tides="$(gettext "tides")"
  while read -r file; do
    [ -e "$file" ] || spoil "$(gettext "%s is gone, and Ines still needed it. git must ignore these files: do not remove them.")" "$file"
  done <"$SCENE/stay"

  if [ ! -e .gitignore ]; then
    for file in gitignore* .gitignore?* .git?ignore; do
      [ ! -e "$file" ] || fail "$(gettext "Your file is called %s, but git only reads .gitignore, with a dot first and nothing after. Rename it with mv.")" "$file"
    done
  fi
  expect_written "$PWD/.gitignore"

  ignored() { git check-ignore -q --no-index -- "$1"; }
  # The digit sets it apart from every scrap that is already there.
  new=$(word)2
  ignored "$new.tmp" || fail "$(gettext "Tomorrow's %s would not be ignored. You need a pattern that fits every name ending in .tmp, alone on its line.")" "$new.tmp"
  ignored "$drafts/$new" || fail "$(gettext "The directory %s is not ignored. Write its name on a line of its own, without the path that leads to it.")" "$drafts"
  for file in "$tides" "$(gettext "buoys")" "$(gettext "depths")" .gitignore "$new"; do
    ! ignored "$file" || fail "$(gettext "Your patterns ignore too much: a file called %s would be ignored too.")" "$file"
  done

  tracked="$(gettext "git already tracks some of the clutter, and .gitignore has no effect on tracked files. This makes git let go, and keeps the files: git rm -r --cached %s")"
  [ -z "$(git ls-files -- '*.tmp')" ] || fail "$tracked" "'*.tmp'"
  [ -z "$(git ls-files -- "$drafts")" ] || fail "$tracked" "$drafts"
  expect_committed .gitignore "$tides" "$drafts" '*.tmp'
  [ -e "$tides" ] || spoil %s "$(remark lost "$tides")"
)
_mission_check
