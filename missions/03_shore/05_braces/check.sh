_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  reef=$(place Shore/Reef)
  for nest in "$reef"/*; do
    case ${nest##*/} in
      *[{}]*) spoil "$(gettext "The braces ended up in a name: %s. Put no spaces inside them, and exactly two dots in a range.")" "${nest##*/}" ;;
      *[][]*) spoil "$(gettext "You made %s. Brackets only find names that exist; braces make new ones.")" "${nest##*/}" ;;
    esac
  done
  while read -r name; do
    [ -d "$reef/$name" ] || fail "$(gettext "There is no directory %s yet.")" "$name"
  done <"$SCENE/nests"
  extra=$(find "$reef" -mindepth 1 -maxdepth 1 -type d -printf '%f\n' | grep -vxFf "$SCENE/nests" | head -n 1)
  [ -z "$extra" ] || fail "$(gettext "Nobody asked for %s, and a gull would move in. Remove spare nests with rmdir.")" "$extra"
)
_mission_check
