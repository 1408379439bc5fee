_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  room=$(noted room)
  gallery=${room%/*}
  cobweb="$(gettext "cobweb")"

  # Behind a door without x, nothing can be seen: not even whether it is still there.
  for door in "${gallery%/*}" "$gallery" "$room"; do
    [ -d "$door" ] || spoil %s "$(remark lost "${door##*/}")"
    [ -x "$door" ] || fail "$(gettext "%s is locked: entering a directory takes x.")" "${door##*/}"
    [ "$door" != "$gallery" ] || [ -r "$door" ] || fail "$(gettext "The Gallery is still dark: listing a directory takes r.")"
  done

  if [ -e "$room/$cobweb" ]; then
    [ -w "$room" ] || fail "$(gettext "The cobweb is still there: removing a file takes w on its directory.")"
    fail %s "$(remark unmoved "$cobweb" "$(shown "$room")")"
  fi
  moved=$(whereabouts "$cobweb" | head -n 1)
  [ -z "$moved" ] || fail %s "$(remark unremoved "$(shown "$moved")")"
)
_mission_check
