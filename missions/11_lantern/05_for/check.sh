_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Keep/Lantern)" || return
  expect_intact "$(gettext "polish")"

  ! grep -q "^$(gettext "mirror")-" "$SCENE/polished" || spoil "$(gettext "You have scratched a mirror! Use a pattern that matches only the prisms.")"
  while read -r prism; do
    [ -f "$prism" ] || spoil %s "$(remark lost "$prism")"
  done <"$SCENE/prisms"

  [ -s "$SCENE/polished" ] || fail "$(gettext "No prism has been polished yet. The cloth takes one at a time: that is what the loop is for.")"
  if prism=$(stray_line "$SCENE/prisms" "$SCENE/polished"); then
    fail "$(gettext "Prisms still dull: %s, starting with %s.")" "$(grep -cvxF -f "$SCENE/polished" "$SCENE/prisms")" "$prism"
  fi
)
_mission_check
