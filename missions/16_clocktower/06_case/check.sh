_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  on_syntax="$(gettext "bash cannot make sense of the script. Each branch is PATTERN) COMMAND ;; with two semicolons, and all of them stand above esac.")"
  take_script "$(gettext "dispatch")"

  bill="$(gettext "bill")"
  stove="$(gettext "stove")"
  wall="$(gettext "wall")"
  cellar="$(gettext "cellar")"

  # goes NAME PLACE ADVICE
  goes() {
    try "$1"
    gave "$2" && return
    ! wrote "^\\s*[\"'][^)]*[*][^)]*[\"']\\s*[|)]" || fail "$(gettext "Between quotes, * is only a star. Write the patterns without quotes.")"
    wrong %s "$3"
  }

  order="$(gettext "Only the first branch that fits is run: the bills must come first, and *) last.")"
  pictures="$(gettext "Pictures end in .jpg or in .png. Each pattern needs its own *, and their branch must be above *).")"
  # shellcheck disable=SC2046
  set -- $(words 7)
  goes "$1.txt" "$(gettext "desk")" "$(gettext "Horatia's branch for *.txt must stay, above *).")"
  goes "$2.jpg" "$wall" "$pictures"
  goes "$3 $1.png" "$wall" "$pictures"
  goes "$bill-$4" "$stove" "$(say "$(gettext "A bill only begins with that word. Its pattern is %s*, and its branch must be above *).")" "$bill")"
  goes "$bill-$5.txt" "$stove" "$order"
  goes "${bill}_$6.png" "$stove" "$order"
  goes "$7-$bill.jpg.zip" "$cellar" "$(gettext "This name neither begins like a bill nor ends like a text or a picture. Only a last branch, *), should catch it.")"
)
_mission_check
