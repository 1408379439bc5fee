_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  enter_repository "$(place Harbour/Guild)"
  depths="$(gettext "depths")"
  expect_on_main
  holds main "$(noted tip)" || spoil %s "$(git_remark rewritten)"
  holds main "$(marked 2)" || fail "$(gettext "The branch %s is not merged into main yet.")" tilda
  expect_committed "$depths"

  text_at HEAD "$depths" | awk 'NF { $1 = $1; print }' >"$SCENE/now"
  ! has_markers <"$SCENE/now" || fail "$(gettext "You committed conflict markers: git does not check for them. Remove the lines with <<<<<<<, ======= and >>>>>>> from %s, stage it and commit again.")" "$depths"
  name=$(cut -d ' ' -f 1 "$SCENE/now" | sort | uniq -d | sed -n 1p)
  [ -z "$name" ] || fail "$(gettext "There are two lines for %s. Keep only the one with the smaller depth, and commit again.")" "$name"
  if line=$(stray_line "$SCENE/safe" "$SCENE/now"); then
    fail "$(gettext "The line for %s is missing, or does not give the smaller depth. git log -p shows what each of them measured: correct the file, and commit again.")" "${line%% *}"
  fi
  if line=$(stray_line "$SCENE/now" "$SCENE/safe"); then
    fail "$(gettext "The line '%s' is not a depth. Remove it, and commit again.")" "$line"
  fi
)
_mission_check
