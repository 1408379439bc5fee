_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Village/Post)"
  letters="$(gettext "letters")"
  complaints="$(gettext "complaints")"

  # count KIND FILE: how many different letters, or complaints, FILE holds.
  count() { grep -sowF -f "$SCENE/$1" "$2" | sort -u | wc -l; }

  [ -f "$letters" ] || expect_written "$PWD/$letters"
  if [ "$(count complaints "$letters")" != 0 ]; then
    [ "$(count letters "$letters")" = 0 ] || fail "$(gettext "The file %s holds both letters and complaints. Each output needs a file of its own.")" "$letters"
    fail "$(gettext "The other way round! > takes the letters, and 2> the complaints.")"
  fi
  [ "$(count letters "$complaints")" = 0 ] ||
    fail "$(gettext "There are good letters in the file %s. For the complaints alone, the arrow needs a 2 right in front of it: 2>")" "$complaints"
  [ "$(count letters "$letters")" = 35 ] || fail "$(gettext "Some letters are missing from the file %s.")" "$letters"
  [ -f "$complaints" ] || ! made f | resembling "$complaints" >/dev/null || expect_written "$PWD/$complaints"
  [ "$(count complaints "$complaints")" = 25 ] ||
    fail "$(gettext "The letters are right, but the complaints are not all in the file %s. They come out of the other output: catch them with 2>.")" "$complaints"
)
_mission_check
