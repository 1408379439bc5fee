_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../00_tunnels/tunnels.sh"

  prism=$(noted prism)
  link=$(noted link)

  if is_hidden "$prism"; then
    [ ! -L "$CAVES/$(gettext "sign")" ] || spoil "$(gettext "You brought back a sign. What you need is the stone that it leads to.")"
    mind_strays "$(noted "$prism")" "$CAVES" "$prism"
    set -- "$CAVES"/*".$(gettext "stone")"
    [ ! -e "$1" ] || fail "$(gettext "%s is only a stone. Follow the one sign that is not broken.")" "${1##*/}"
    fail "$(gettext "The prism is still in the tunnels. Start by finding the signs.")"
  fi
  expect_moved "$prism" "$(noted "$prism")" "$CAVES"

  [ -L "$link" ] || fail "$(gettext "The prism is safe! Now %s must be a symbolic link again, and lead to it.")" "$(shown "$link")"
  [ "$(realpath -q "$link")" = "$(realpath "$CAVES/$prism")" ] ||
    fail "$(gettext "The prism is safe, but the link %s does not lead to it. Remove the link, and make it again with a path that starts with ~/.")" "$(shown "$link")"
)
_mission_check
