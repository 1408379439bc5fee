_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Harbour/Shipyard)" || return
  unset MAKEFLAGS GNUMAKEFLAGS MAKEFILES UNZIP UNZIPOPT
  room=$PWD
  boat="$(gettext "boat")"
  planks="$(gettext "planks")"
  canvas="$(gettext "canvas")"
  flag="$(gettext "flag")"
  patch="$(gettext "name.patch")"
  parcel="$(gettext "parcel.zip")"
  trial=$SCENE/trial
  output=$SCENE/output

  # try ARGUMENT...: runs the player's Makefile elsewhere, on sources that it has not seen.
  try() { timeout 30 make --no-print-directory -C "$trial" "$@" </dev/null >"$output" 2>&1; }
  stopped() {
    tail -n 4 "$output" | sed 's/^/  /'
    fail "$(gettext "Tibor tried make %s with your Makefile, and it stopped as shown above. Check the names in the rule; gsh reset brings back the first Makefile.")" "$1"
  }
  unpack() { unzip -P '' -p "$1/$parcel" >"$SCENE/packed" 2>/dev/null; }
  packed() { ! stray_line "$1" "$SCENE/packed" >/dev/null; }

  [ -s Makefile ] || spoil %s "$(remark lost Makefile)"
  expect_intact "$planks" "$flag"
  rm -rf "$trial"
  mkdir "$trial"
  cp Makefile "$trial"
  words 3 | for source in "$planks" "$canvas" "$flag"; do
    read -r sample && echo "$sample,1" >"$trial/$source"
  done

  ! grep -q "^$(printf '\t')[[:blank:]]*$parcel *:" Makefile || fail "$(gettext "The line that starts with %s: is indented. Only the command takes a Tab; the first line of a rule starts at the margin.")" "$parcel"
  if ! try "$boat"; then
    line=$(sed -n 's/^Makefile:\([0-9]*\):.*missing separator.*/\1/p' "$output")
    [ -n "$line" ] || stopped "$boat"
    ! sed -n "${line}p" Makefile | grep -q '^ ' || fail "$(gettext "Line %s of the Makefile starts with spaces, and make wants a Tab: that is its 'missing separator'. In nano, erase the spaces and press the Tab key once.")" "$line"
    fail "$(gettext "make cannot read line %s of the Makefile. The first line of a rule needs a colon after the target, and a command must start with a Tab.")" "$line"
  fi

  if ! grep -qsF "$(noted wanted)" "$canvas"; then
    expect_intact "$canvas" "$patch"
    [ -e "$boat" ] || fail "$(gettext "There is no %s yet. Run make in %s.")" "$boat" "$(shown "$room")"
    fail "$(gettext "The sail has no name yet. Apply %s to %s with the command patch.")" "$patch" "$canvas"
  fi
  grep -qsiF "$(noted wanted)" "$boat" || fail "$(gettext "%s is missing or out of date. Run make %s. If make finds nothing to do, remove that file first.")" "$boat" "$boat"

  if ! try "$parcel"; then
    ! grep -q "No rule to make target '$parcel'" "$output" || fail "$(gettext "The boat is ready, but the Makefile has no rule for %s yet. Its first line starts with that name and a colon. Did you save?")" "$parcel"
    stopped "$parcel"
  fi
  unpack "$trial" || fail "$(gettext "Your rule does not produce a zip archive named %s. Its second line is a Tab, then the zip command that you would type yourself.")" "$parcel"
  try -q "$parcel" || fail "$(gettext "Your rule packs %s again even when nothing has changed. After the colon, list only %s and %s.")" "$parcel" "$boat" "$flag"
  for source in "$boat" "$flag"; do
    packed "$trial/$source" || fail "$(gettext "The archive that your rule makes lacks %s. Name it in the zip command too.")" "$source"
    # With -W, make imagines that the file has just changed.
    ! try -q -W "$source" "$parcel" || fail "$(gettext "If %s changed, make would not pack %s again. List it among the sources, after the colon.")" "$source" "$parcel"
  done

  { unpack "$room" && packed "$boat" && packed "$flag"; } || fail "$(gettext "%s is missing or out of date. Run make %s. If make finds nothing to do, remove that file first.")" "$parcel" "$parcel"
)
_mission_check
