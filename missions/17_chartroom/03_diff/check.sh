_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_git/git.sh"
  enter_repository "$(place Keep/Chartroom)"
  expect_on_main
  for file in $(noted shallower) $(noted deeper); do expect_intact "$file"; done

  recorded=$(git diff-tree -r --name-only "$(noted tip)" HEAD)
  staged=$(git diff-index --cached --name-only HEAD)
  for file in $(noted deeper); do
    case $recorded in
      *"$file"*) spoil "$(gettext "You committed %s, where the water has become deeper. In a diff, - marks the old line and + the new one.")" "$file" ;;
    esac
  done
  for file in $(noted deeper); do
    case $staged in
      *"$file"*) fail "$(gettext "You staged %s, where the water has become deeper. Take it out with git restore --staged %s")" "$file" "$file" ;;
    esac
  done
  [ -z "$staged" ] || fail "$(gettext "Some changes are staged, but not committed. Look them over with git diff --staged, and commit if they are the right ones.")"
  [ -n "$recorded" ] || fail "$(gettext "No change has been committed yet. Start with git diff, to see what has changed.")"
  for file in $(noted shallower); do
    [ "$(text_at HEAD "$file")" = "$(cat "$file")" ] || fail "$(gettext "Right so far, but the water has become shallower on another chart too. git diff shows what is left.")"
  done
)
_mission_check
