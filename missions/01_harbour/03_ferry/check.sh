_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ferry=$(place Harbour/Ferry)
  cabin=$ferry/$(gettext "Deck")/$(gettext "Cabin")
  [ -d "$cabin" ] || spoil "$(gettext "The Cabin is gone!")"
  [ "$PWD" = "$cabin" ] || fail "$(gettext "You are in %s, not in %s.")" "$(shown "$PWD")" "$(shown "$cabin")"

  # The shell remembers where the last cd started from.
  case $OLDPWD in
    "$ferry" | "$ferry"/*) fail "$(gettext "Right place, but you came in small steps. Go ashore with cd ~ and come back with a single cd.")" ;;
  esac
)
_mission_check
