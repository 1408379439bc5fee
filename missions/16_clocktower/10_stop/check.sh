_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  take_script "$(gettext "tidy")"
  old="$(gettext "Old")"
  cheer="$(gettext "All tidy!")"

  # shellcheck disable=SC2046
  set -- $(words 6)
  mkdir -p "$1/$old" "$2" "$old"
  for log in "$1/$4" "$1/$5" "$2/$4" "$2/$5" "$6"; do echo "$log" >"$log.log"; done

  expect_stopped() {
    ! printed "$cheer" || wrong "$(gettext "A step failed, and the script still announces that all is tidy. It must stop before that.")"
    [ "$status" -ne 0 ] || wrong "$(gettext "The script stopped, but with exit status 0, which means success. Use exit 1.")"
  }

  # lost SENTENCE
  lost() {
    ! wrote '[^|][|] *exit\b' || wrong '%s %s' "$1" "$(gettext "A single | is a pipe, and does not stop the script. It takes two: || exit 1")"
    if wrote '^\s*set +-\w*e'; then
      say %s "$1"
      wrong "$(gettext "set -e only protects the lines below it, and overlooks a command that is followed by && or ||.")"
    fi
    wrong '%s %s' "$1" "$(gettext "To stop there, it needs set -e at the top, or || exit 1 after that command.")"
  }

  try "$1"
  if [ ! -s "$1/$old/$4.log" ] || [ ! -s "$1/$old/$5.log" ] || [ -e "$1/$4.log" ] || [ -e "$1/$5.log" ] || ! printed "$cheer"; then
    wrong "$(gettext "Nothing could go wrong here, yet the script did not do all four of its steps. Does an exit run even when all is well?")"
  fi
  expect_success

  run "$3"
  { [ -e "$6.log" ] && [ ! -e "$old/$6.log" ]; } || lost "$(gettext "That directory does not exist, so cd failed, and the script went on to tidy the directory that it was in.")"
  expect_stopped

  run "$2"
  [ ! -d "$2/$old" ] || fail "$(gettext "Creating %s is kind, but Horatia wants the script to stop when it is missing.")" "$old"
  [ -e "$2/$4.log" ] || lost "$(say "$(gettext "That directory has no %s, so cp failed, and the script went on to remove the only copies.")" "$old")"
  expect_stopped
)
_mission_check
