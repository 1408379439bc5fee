_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Harbour/Shipyard)" || return
  mallet="$(gettext "mallet")"
  report="$(gettext "report")"
  given=$SCENE/given
  # holds OUTPUTS: whether the report is just what those outputs print.
  holds() { sed -n "s/^[$1] //p" "$SCENE/sounds" | cmp -s - "$given"; }

  expect_intact "$mallet"
  expect_written "$PWD/$report"
  sed 's/[[:space:]]*$//; /^$/d' "$report" >"$given"
  holds 12 && return

  if holds 1; then
    [ ! -f 1 ] || fail "$(gettext "The creaks went into a file named 1, because 2>1 lacks its &. Remove that file, and write 2>&1.")"
    fail "$(gettext "The report has the knocks, but no creaks. Write 2>&1 at the very end, after > %s: placed before it, it sends the errors to the screen.")" "$report"
  fi
  ! holds 2 || fail "$(gettext "The report has only the creaks. Send the results to it with >, and have the errors follow them with 2>&1.")"
  ! cut -c 3- "$SCENE/sounds" | same_lines "$given" || fail "$(gettext "Everything is there, but the creaks no longer follow their planks. Catch both outputs together, in a single run.")"
  [ "$(grep -c . "$given")" -le "$(grep -c . "$SCENE/sounds")" ] || fail "$(gettext "The report has more lines than one run prints. Use a single >, which starts the file afresh, rather than >>.")"
  fail "$(gettext "The report is not what %s prints. If you named the file twice, after > and after 2>, the two outputs wrote over each other: name it once, and add 2>&1.")" "./$mallet"
)
_mission_check
