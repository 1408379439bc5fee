_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Shore/Wreck)" || return
  winch="$(gettext "winch")"
  chest="$(gettext "chest.b64")"
  treasure="$(gettext "treasure")"
  real=$SCENE/things/$treasure
  bare() { tr -d "[:space:]$2" <"$1"; }

  [ -f "$winch" ] || spoil %s "$(remark lost "$winch")"
  [ -s "$winch" ] || spoil "$(gettext "%s is empty: > empties its file before the command can read it. Write to another name, or use sed -i.")" "$winch"
  if [ "$(bare "$winch")" != "$(bare "$SCENE/winch")" ]; then
    [ "$(bare "$winch")" != "$(bare "$SCENE/winch" r)" ] || spoil "$(gettext "Every letter r has gone from %s! Without quotes around %s, the shell drops the backslash.")" "$winch" '\r'
    spoil %s "$(remark lost "$winch")"
  fi
  ! grep -q "$(printf '\r')" "$winch" || fail "$(gettext "%s still has Windows line ends. sed needs both -i and the quotes, without which the shell drops the backslash. If you saved a clean copy, move it to that name.")" "$winch"
  is_thing "$treasure" && return

  [ -x "$winch" ] || fail %s "$(remark inert "$winch")"
  [ -e "$chest" ] || [ -e "$treasure" ] || fail "$(gettext "The winch is mended. Now run it, with ./%s")" "$winch"
  if [ -f "$chest" ] && [ ! -s "$chest" ]; then
    say "$(gettext "%s is empty: > empties its file before the command can read it. Write to another name, or use sed -i.")" "$chest"
    fail "$(gettext "Run ./%s again for a fresh %s.")" "$winch" "$chest"
  fi
  expect_written "$PWD/$treasure"
  # A line of base64 holds 57 bytes.
  ! head -c 57 "$real" | cmp -s - "$treasure" || fail "$(gettext "%s holds only the beginning: base64 -d stopped at the first Windows line end of %s. Clean that file too, and decode it again.")" "$treasure" "$chest"
  ! base64 -di "$treasure" 2>/dev/null | cmp -s - "$real" || fail "$(gettext "%s is still in base64. Decode it with base64 -d.")" "$treasure"
  fail "$(gettext "%s does not have the right checksum. Run the winch again for a fresh %s, remove only its carriage returns, and decode it with base64 -d.")" "$treasure" "$chest"
)
_mission_check
