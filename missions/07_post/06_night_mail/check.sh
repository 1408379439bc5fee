_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  # The pipe is read first: the files are complete only once it has ended.
  if [ -t 0 ]; then : >"$SCENE/given"; else head -n 1000 >"$SCENE/given"; fi

  cd "$(place Village/Post)"
  noise="$(gettext "noise")"
  urgent="$(gettext "urgent")"

  # count KIND FILE: how many different lines of that kind FILE holds.
  count() { grep -sowF -f "$SCENE/$1" "$2" | sort -u | wc -l; }

  [ -f "$(gettext "tape")" ] || spoil %s "$(remark missing "$(gettext "tape")" "$(shown "$PWD")")"
  cmp -s "$(gettext "tape")" "$SCENE/tape" || spoil "$(gettext "The tape has been written on. It goes into the telegraph with <, not >.")"
  for file in "$noise" "$urgent"; do
    [ -f "$file" ] || ! made f | resembling "$file" >/dev/null || expect_written "$PWD/$file"
  done
  if [ "$(count noise "$noise")" != 30 ] || [ "$(count ordinary "$noise")" != 0 ]; then
    fail "$(gettext "The file %s must hold the telegraph's errors, and nothing else. Put 2> on the telegraph's side of the first pipe.")" "$noise"
  fi
  [ -f "$urgent" ] || fail "$(gettext "There is no file %s yet. tee makes it, in the middle of the pipe.")" "$urgent"

  # expect_calls FILE NAME: FILE holds all the calls for help, and only those.
  expect_calls() {
    [ "$(count noise "$1")" = 0 ] || fail "$(gettext "Noise has got into %s. Errors must not go down the pipe.")" "$2"
    [ "$(count ordinary "$1")" = 0 ] || fail "$(gettext "Ordinary messages have got into %s. Filter with grep first, and use tee after it.")" "$2"
    [ "$(count urgent "$1")" = 12 ] || fail "$(gettext "Calls for help are missing from %s. It needs every line that contains SOS, in capitals.")" "$2"
  }
  expect_calls "$urgent" "$urgent"
  [ -s "$SCENE/given" ] ||
    fail "$(gettext "Both files are right, but Pablo's beak is empty. The lines must flow on through tee, and the same command must end with | gsh check")"
  expect_calls "$SCENE/given" '| gsh check'
)
_mission_check
