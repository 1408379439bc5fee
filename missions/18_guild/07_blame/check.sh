_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  enter_repository "$(place Harbour/Guild)/$(gettext "book")"
  ask "$(gettext "Which boat reported that depth?")"
  mind_capitals "$(noted boat)"
  case $answer in
    "$(noted boat)")
      say "$(gettext "Bernard turns pink. 'I wrote a zero too many. It looked like a bubble.'")"
      return 0
      ;;
    [Bb]ernard) fail "$(gettext "Bernard wrote the line, yes. The boat is named in the message of his commit: read it with git show.")" ;;
  esac
  # The boats could all be tried in turn.
  ! grep -qxF -e "$answer" "$SCENE/boats" || spoil "$(gettext "That boat belongs to another commit. Take the hash at the start of the Medusa line in git blame.")"
  ! git cat-file -e "$answer^{commit}" 2>/dev/null || fail "$(gettext "That is the name of a commit. Read its message with git show, and give the name of the boat.")"
  fail "$(gettext "No boat has that name. It is a word of six letters, at the end of a commit's message.")"
)
_mission_check
