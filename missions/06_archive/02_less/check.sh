_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ask "$(gettext "What is marked on the box that holds the funnel?")"
  mark=${answer%.}
  mark=${mark##* }

  [ "$mark" != "$(tail -n 1 "$SCENE/moves")" ] || return 0
  ! grep -qxF -e "$mark" "$SCENE/moves" ||
    fail "$(gettext "The funnel was there once, and has moved since. In less, press n until there is no next match.")"
  ! grep -qxF -e "$mark" "$SCENE/moves.before" ||
    fail "$(gettext "That box is on the line above the funnel. Read the line below.")"
  fail "$(gettext "The funnel has never been in a box marked %s.")" "$mark"
)
_mission_check
