_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cp "$SCENE/weather" "$SCENE/things/$(gettext "weather")"
  expect_intact "$(place Keep/Archive)/$(gettext "weather")"
  grep "$(gettext "fog")" "$SCENE/weather" >"$SCENE/fog"
  lines=$(wc -l <"$SCENE/weather")

  ask "$(gettext "How many nights had fog?")"
  answer=${answer%% *}
  answer=${answer%.}
  case $answer in
    "$(wc -l <"$SCENE/fog")") say "$(gettext "About one night in five. Octavia wins the teapot, and lends it straight back.")" ;;
    "$lines" | $((lines - 1))) fail "$(gettext "That is every night. Give the file to grep only: wc must count what comes out of the pipe.")" ;;
    "$(wc -w <"$SCENE/fog")" | "$(wc -c <"$SCENE/fog")") fail "$(gettext "You counted words or letters. For lines, it is wc -l, with a small L.")" ;;
    0) fail "$(gettext "There was fog, but grep found none. Run it without the pipe, and check the word, its capitals and the file's name.")" ;;
    *[!0-9]*) fail "$(gettext "Octavia wants a number, in digits.")" ;;
    *)
      mind_stale
      spoil "$(gettext "No, not %s. Let grep choose the lines, and wc -l count them.")" "$answer"
      ;;
  esac
)
_mission_check
