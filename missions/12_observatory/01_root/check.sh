_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_sky/sky.sh"

  expect_brought "$(gettext "chart")" "/tmp/$(gettext "Clouds")"

  room=$(place Keep/Observatory)
  ask "$(gettext "What is the absolute path of the observatory?")"
  case $answer in
    "~"*) fail "$(gettext "The sign ~ is a short way to write your home directory. Vega wants the whole path, from /, as pwd shows it.")" ;;
    /*) ;;
    *) fail "$(gettext "An absolute path begins with a slash. Go to the observatory, and see what pwd says.")" ;;
  esac
  mind_capitals "$room"
  [ -d "$answer" ] || fail "$(gettext "There is no directory %s. In the observatory, pwd shows every step of the way.")" "$answer"
  [ "$(readlink-f "$answer")" = "$room" ] || fail "$(gettext "%s is another directory. Go back to the observatory before you ask pwd.")" "$answer"
)
_mission_check
