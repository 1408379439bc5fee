_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Keep/Lantern)" || return
  basket="$(gettext "Basket")"
  stove="$(gettext "Stove")"
  for directory in "$basket" "$stove"; do
    [ -d "$directory" ] || spoil %s "$(remark lost "$directory")"
  done

  left=0
  # tally LIST RIGHT WRONG: where the wicks of that list are. $wrong counts those in WRONG.
  tally() {
    wrong=0
    while read -r name; do
      if [ -e "$name" ]; then
        if [ -e "$2/$name" ] || [ -e "$3/$name" ]; then fail %s "$(remark copied "$name" "$(shown "$PWD")")"; fi
        left=$((left + 1))
      elif [ -e "$3/$name" ]; then
        wrong=$((wrong + 1))
        example=$3/$name
      elif [ ! -e "$2/$name" ]; then
        found=$(find "$GSH_HOME" -name "$name" 2>/dev/null | head -n 1)
        [ -z "$found" ] || fail %s "$(remark astray "$name" "$(shown "$found")" "$(shown "$PWD/$2")")"
        mind_misnamed "$PWD/$basket"
        mind_misnamed "$PWD/$stove"
        spoil %s "$(remark lost "$name")"
      fi
    done <"$SCENE/$1"
  }
  tally dry "$basket" "$stove"
  burnt=$wrong
  tally soggy "$stove" "$basket"
  kept=$wrong

  if [ $((burnt + kept)) != 0 ]; then
    case $((burnt == $(wc -l <"$SCENE/dry")))$((kept == $(wc -l <"$SCENE/soggy"))) in
      11) say "$(gettext "It is the wrong way round. What follows then runs when the test succeeds, and what follows else when it fails.")" ;;
      10 | 01) say "$(gettext "Dry and soggy wicks have gone the same way. The test must look inside each one, as in: %s")" "grep $(gettext "dry") \"\$x\"" ;;
      *) say "$(gettext "This wick is in the wrong place: %s")" "$example" ;;
    esac
    fail "$(gettext "To bring them all back and try again: %s")" "mv */$(gettext "wick")-* ."
  fi
  [ "$left" = 0 ] || fail "$(gettext "Wicks still to be sorted: %s of 30.")" "$left"
)
_mission_check
