_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Keep/Archive)" || spoil %s "$(remark lost "$(gettext "diary")")"
  attic="$(gettext "Attic")"
  box=$(noted box)

  # A box that was renamed, or taken elsewhere, is known by its mark.
  scene_files | grep -v "^$PWD/$attic/[^/]*_[0-9][0-9]\$" >"$SCENE/taken"
  sed "s|^$PWD/||" "$SCENE/taken" | grep -xF -f "$SCENE/stay" >"$SCENE/down"

  # Sixty boxes could be tried one by one, or all at once.
  if wrong=$(grep -vxF -e "$box" -f "$SCENE/near" "$SCENE/down" | head -n 1 | grep .); then
    spoil "$(gettext "No funnel in %s. Bring down only the box that the diary names just after the funnel is packed.")" "$wrong"
  fi
  if grep -qxF -e "$box" "$SCENE/down"; then
    say "$(gettext "Octavia lifts the lid. One funnel, and a very surprised spider.")"
    return
  fi

  expect_intact "$(gettext "diary")"
  if stray=$(grep -v "^$PWD/[^/]*_[0-9][0-9]\$" "$SCENE/taken" | head -n 1 | grep .); then
    fail "$(gettext "A box has ended up as %s. Octavia waits for it in %s, under its own name.")" "$(shown "$stray")" "$(shown "$PWD")"
  fi
  [ -f "$attic/$box" ] || spoil %s "$(remark lost "$box")"
  [ ! -s "$SCENE/down" ] ||
    fail "$(gettext "No funnel in %s: Isaure only mentions that box nearby. In less, press n until she packs the funnel, and read the next line.")" "$(tail -n 1 "$SCENE/down")"
  fail "$(gettext "No box has come down from %s yet.")" "$(shown "$PWD/$attic")"
)
_mission_check
