_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Village/Post)"
  letters="$(gettext "letters")"
  complaints="$(gettext "complaints")"

  # count KIND FILE: how many different letters, or complaints, FILE holds.
  count() { grep -sowF -f "$SCENE/$1" "$2" | sort -u | wc -l; }

  [ -f "$letters" ] || fail "$(gettext "There is no file %s yet.")" "$(shown "$PWD/$letters")"
  if [ "$(count complaints "$letters")" != 0 ]; then
    [ "$(count letters "$letters")" = 0 ] || fail "$(gettext "The file %s holds both letters and complaints. Each output needs a file of its own.")" "$letters"
    fail "$(gettext "The other way round! > takes the letters, and 2> the complaints.")"
  fi
  [ "$(count letters "$complaints")" = 0 ] ||
    fail "$(gettext "There are good letters in the file %s. Write 2> with no space between the 2 and the arrow.")" "$complaints"
  [ "$(count letters "$letters")" = 35 ] || fail "$(gettext "Some letters are missing from the file %s.")" "$letters"
  [ "$(count complaints "$complaints")" = 25 ] ||
    fail "$(gettext "The letters are right, but the complaints are not all in the file %s. They come out of the other output: catch them with 2>.")" "$complaints"
)
_mission_check
