_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Harbour/Shipyard)" || return
  boats="$(gettext "Boats")"
  warning="$(gettext "warning")"
  wormy=$(noted file)
  expect_intact "$warning" "$wormy"

  # A name, a path, or a whole line of grep.
  ask "$(gettext "Which file mentions the bad batch?")"
  name=${answer%%:*}
  name=${name##*/}
  ask "$(gettext "On which line?")"
  line=${answer#:}
  line=${line%:}

  [ "$name" != "$warning" ] || fail "$(gettext "That is the warning itself. Look for the batch under %s.")" "$boats"
  [ -n "$(find "$boats" -type f -name "${name%.txt}.txt")" ] || fail "$(gettext "There is no file %s under %s. In what grep prints, the file's name ends at the first colon.")" "$name" "$boats"
  case $line in
    '' | *[!0-9]*) fail "$(gettext "Give the line's number, in digits. With -n, grep prints it between two colons.")" ;;
    [1-9]???) fail "$(gettext "%s is the number of a plank, not of a line. With -n, grep prints the line's number right after the file's name.")" "$line" ;;
  esac
  [ "${name%.txt}.txt:$line" = "${wormy##*/}:$(noted line)" ] || fail "$(gettext "The bad batch is not on line %s of %s. Search for the whole code that the warning gives, digits included.")" "$line" "$name"
)
_mission_check
