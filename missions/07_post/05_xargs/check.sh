_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ask "$(gettext "What is the name of the sealed letter?")"
  line=$answer
  # A path will do, even with the line that grep prints after it.
  name=${line%%:*}
  name=${name##*/}
  answer=${name%.[tT][xX][tT]}
  letter=$(basename "$(noted letter)" .txt)

  if [ "$answer" = "$letter" ]; then
    say "$(gettext "Pablo reads it aloud: the fleet is safe, and comes home tonight. It is counting on the Lantern!")"
    return
  fi

  mind_slips "$letter"
  [ -s "$(place Village/Post)/$(noted letter)" ] || spoil %s "$(remark lost "$letter.txt")"
  case $name in
    ISAURE | ISAURE.txt) fail "$(gettext "That one has her name on the outside only. Without xargs, grep searches the list of names, not the files.")" ;;
    *.old) fail "$(gettext "That is an old letter. Have find keep only the names that end in .txt.")" ;;
    *.txt) ;;
    *)
      case $line in
        *ISAURE*) fail "$(gettext "That is what the letter says. Pablo needs the name of its file: grep -l prints it.")" ;;
      esac
      ;;
  esac
  fail "$(gettext "%s is not the letter with Isaure's seal.")" "$name"
)
_mission_check
