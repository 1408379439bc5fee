_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_cases/cases.sh"
  cd "$(place Village/Watchhouse)" || return
  role() { answer=$1 awk '$1 == tolower(ENVIRON["answer"]) { print $2 }' "$SCENE/roles"; }
  miss() {
    expect_evidence access.log access.log.1
    [ -s access.log.2 ] || expect_evidence access.log.2.gz
    wrong "$@"
  }

  ask "$(gettext "What is the intruder's address?")"
  case $(role "$answer") in
    intruder) ;;
    guesser) miss "$(gettext "That address tried many passwords, but none of them worked. Seeing the form is not getting in.")" ;;
    member) miss "$(gettext "That address got in, but without dozens of wrong passwords: it is a member's. Have you counted over all three days?")" ;;
    crawler) miss "$(gettext "That address is the busiest, but it never sent a password. Being nosy is no crime.")" ;;
    visitor) miss "$(gettext "That address only read public pages. Look at who sent passwords.")" ;;
    *) fail "$(gettext "That is not an address in the logs. Give the four numbers that begin a line, with their dots.")" ;;
  esac

  ask "$(gettext "That's the one! And which document did they get?")"
  answer=${answer%\"}
  answer=${answer##*/}
  case $(role "${answer%.pdf}") in
    taken) ;;
    refused) miss "$(gettext "The intruder asked for that document, but did not get it. What does the status say?")" ;;
    other) miss "$(gettext "The intruder never asked for that document. Read the addresses to their last digit.")" ;;
    *) fail "$(gettext "There is no such document. Give one name, ending in .pdf, as it is written in the logs.")" ;;
  esac
)
_mission_check
