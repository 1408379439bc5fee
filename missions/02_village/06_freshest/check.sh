_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  inn=$(place Village/Inn)
  bakery=$(place Village/Bakery)
  expect_unharmed "$inn" "$(noted freshest)"
  set -- "$inn/$(gettext "loaf")"_*
  if [ ! -e "$1" ] || [ ! -e "$SCENE/things/${1##*/}" ]; then
    for loaf in "$SCENE"/things/*; do
      mind_strays "$bakery" "$inn" "${loaf##*/}"
    done
  fi
  [ -e "$1" ] || fail "$(gettext "There is no loaf in %s yet.")" "$(shown "$inn")"
  [ $# = 1 ] || spoil "$(gettext "Marisa asked for just one loaf.")"
  case ${1##*/} in
    "$(noted freshest)") expect_moved "${1##*/}" "$bakery" "$inn" ;;
    "$(noted stalest)") spoil "$(gettext "That is the oldest of all: it would sink a boat.")" ;;
    *) spoil "$(gettext "There was a fresher one. Compare the days first, then the times.")" ;;
  esac
)
_mission_check
