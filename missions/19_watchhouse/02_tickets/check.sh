_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_cases/cases.sh"
  cd "$(place Village/Watchhouse)" || return
  totals="$(gettext "totals")"
  verdict=wrong
  [ ! -f "$totals" ] ||
    verdict=$(awk -v fish="$(gettext "cod herring mackerel sardine sole tuna hake plaice")" -v outcomes="$SCENE/outcomes" -f "$MISSION_DIR/judge.awk" "$totals")
  [ "$verdict" != right ] || return 0

  expect_evidence "$(gettext "tickets.csv")"
  expect_written "$PWD/$totals"
  detail=${verdict#* }
  case ${verdict%% *} in
    form) fail "$(gettext "The line '%s' is not a fish followed by a whole number.")" "$detail" ;;
    stranger) fail "$(gettext "'%s' is not a kind of fish. Is every line a ticket, and are its columns where you think?")" "$detail" ;;
    twice) fail "$(gettext "There is more than one line for %s. Capitals and stray blanks do not make it another fish.")" "$detail" ;;
    missing) fail "$(gettext "There is no line for %s.")" "$detail" ;;
    unsorted) fail "$(gettext "Every total is right! Now put the heaviest first.")" ;;
    draft) fail "$(gettext "Those are Pablo's figures. He added up every number he saw, without reading the file notes.")" ;;
    crates) fail "$(gettext "Too light. Is every weight in the same unit?")" ;;
    repeats) fail "$(gettext "Too heavy: some tickets have been counted more than once.")" ;;
    disguised) fail "$(gettext "You removed some repeats, but not all. The same ticket was not always typed the same way.")" ;;
    lookalikes) fail "$(gettext "You removed too much. Two tickets with different numbers both count, however alike they are.")" ;;
    *) fail "$(gettext "The fish are right, but not all the totals. Test your clean data: as many lines as the file notes says, one separator, one spelling for each fish, one unit?")" ;;
  esac
)
_mission_check
