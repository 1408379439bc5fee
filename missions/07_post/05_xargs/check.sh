_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ask "$(gettext "What is the name of the sealed letter?")"
  # A path will do, even with the line that grep prints after it.
  name=${answer%%:*}
  name=${name##*/}
  letter=$(basename "$(noted letter)")

  case $name in
    "$letter" | "${letter%.txt}") say "$(gettext "Pablo reads it aloud: the fleet is safe, and comes home tonight. It is counting on the Lantern!")" ;;
    ISAURE | ISAURE.txt) fail "$(gettext "That one has her name on the outside only. Without xargs, grep searches the list of names, not the files.")" ;;
    *.old) fail "$(gettext "That is an old letter. Have find keep only the names that end in .txt.")" ;;
    *)
      case $answer in
        *ISAURE*) fail "$(gettext "That is what the letter says. Pablo needs the name of its file: grep -l prints it.")" ;;
        *) fail "$(gettext "%s is not the letter with Isaure's seal.")" "$name" ;;
      esac
      ;;
  esac
)
_mission_check
