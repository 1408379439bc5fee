_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ledger=$(place Keep/Office)/"$(gettext "ledger")"
  boat=$(noted boat)
  expect_intact "$ledger"

  # total COLUMN: the sum of that column of the input.
  total() { awk -v column="$1" '{ sum += $column } END { print sum }'; }

  ask "$(gettext "How much oil has %s taken in all?")" "$boat"
  # The number may come with the boat's name, or with a unit.
  answer=$(printf '%s\n' "$answer" | grep -o '[0-9][0-9., ]*' | head -n 1 | tr -cd 0-9 | grep . || printf '%s\n' "$answer")
  case $answer in
    "$(grep "^$boat " "$ledger" | total 3)") ;;
    "$(total 3 <"$ledger")") fail "$(gettext "That is the oil of the whole fleet. Add up only the lines of %s.")" "$boat" ;;
    "$(grep "^$boat " "$ledger" | total 2)" | "$(total 2 <"$ledger")") fail "$(gettext "That is fish, not oil. The oil is in the third column.")" ;;
    "$(grep -c "^$boat " "$ledger")") fail "$(gettext "That is the number of lines. Add up the amounts on them.")" ;;
    *)
      mind_stale
      fail "$(gettext "The total is not %s. First have awk print the amounts, to see what you are adding up.")" "$answer"
      ;;
  esac
)
_mission_check
