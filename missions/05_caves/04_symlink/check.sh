_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_tunnels/tunnels.sh"

  nest=$(noted nest)
  camp=$CAVES/$(gettext "Camp")
  name="$(gettext "shortcut")"
  link=$camp/$name

  is_thing "$nest/$(gettext "egg")" || spoil "$(gettext "The nest had to stay where it was, with its egg. The gulls are furious.")"

  if [ ! -L "$link" ]; then
    [ ! -e "$link" ] || fail "$(gettext "%s is not a link, but a copy or a new thing. Remove it with rm -r, and use ln -s.")" "$(shown "$link")"
    [ ! -L "$nest/$name" ] || fail "$(gettext "Your link has ended up in the nest. The order is: ln -s, where it leads, then the link's own name.")"
    stray=$(find "$CAVES" -type l | head -n 1)
    [ -n "$stray" ] || stray=$(made l | head -n 1)
    [ -z "$stray" ] || fail "$(gettext "You made a link at %s. It should be %s.")" "$(shown "$stray")" "$(shown "$link")"
    fail "$(gettext "There is no link %s yet.")" "$(shown "$link")"
  fi

  [ -e "$link" ] || fail "$(gettext "Your link says %s, which leads nowhere when read from the camp. Remove it with rm, and give a path that starts with ~/ or /.")" "$(readlink "$link")"
  [ "$(realpath "$link")" = "$(realpath "$nest")" ] ||
    fail "$(gettext "Your link leads to %s, not to the nest. Remove it with rm, and make it again.")" "$(shown "$(realpath "$link")")"
)
_mission_check
