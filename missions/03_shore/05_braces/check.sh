_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  reef=$(place Shore/Reef)
  for nest in "$reef"/*; do
    case ${nest##*/} in
      *[{}]*) spoil "$(gettext "The braces ended up in a name: %s. Put no spaces inside them, and exactly two dots in a range.")" "${nest##*/}" ;;
      *[][]*) spoil "$(gettext "You made %s. Brackets only find names that exist; braces make new ones.")" "${nest##*/}" ;;
    esac
  done

  for bird in "$(gettext "Tern")" "$(gettext "Puffin")"; do
    if [ -d "$reef/1" ] && { [ -d "$reef/${bird}_" ] || [ -d "$reef/$bird" ]; }; then
      spoil "$(gettext "A space cut the names in two, and you made a directory called just 1. The braces must touch the rest of the name.")"
    fi
    for former in $(formerly count | grep -vx "$(noted count)"); do
      if [ -d "$reef/${bird}_$former" ] && [ ! -d "$reef/${bird}_$((former + 1))" ]; then
        fail "$(gettext "Your nests stop at %s, but the number changed when the scene was laid out afresh. Read the petition again.")" "$former"
      fi
    done
  done

  while read -r name; do
    [ ! -d "$reef/$name" ] || continue
    [ ! -e "$reef/$name" ] || fail "$(gettext "%s is a file, and a nest is a directory. Remove it with rm, and use mkdir.")" "$name"
    found=$(made d | grep -i "/${name%_*}[-_ ]*0*${name##*_}\$" | head -n 1)
    [ -z "$found" ] || fail %s "$(remark misbuilt "$(shown "$found")" "$(shown "$reef/$name")")"
    fail "$(gettext "There is no directory %s yet.")" "$name"
  done <"$SCENE/nests"
  extra=$(find "$reef" -mindepth 1 -maxdepth 1 -type d -printf '%f\n' | grep -vxFf "$SCENE/nests" | head -n 1)
  [ -z "$extra" ] || fail "$(gettext "Nobody asked for %s, and a gull would move in. Remove spare nests with rmdir.")" "$extra"
)
_mission_check
