_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_git/git.sh"
  enter_repository "$(place Keep/Chartroom)"
  ask "$(gettext "Which word opens the chest?")"
  mind_capitals "$(noted last)"
  case $answer in
    "$(noted last)") return 0 ;;
    "$(noted old)") fail "$(gettext "That was the word once, but Ines changed it afterwards. Look at a later commit.")" ;;
  esac
  ! git cat-file -e "$answer^{commit}" 2>/dev/null || fail "$(gettext "That is the name of a commit. Look inside it with git show, and search the lines that changed for the word.")"
  fail "$(gettext "The chest stays shut. Give the word alone: six letters, which Ines once wrote in %s.")" "$(gettext "notes")"
)
_mission_check
