_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  room=$(place Village/Post)
  register=$room/$(gettext "register")
  today=$room/$(gettext "today")

  sed 's/[[:space:]]*$//' "$register" 2>/dev/null | grep . | cmp -s - "$SCENE/whole" && return

  [ -f "$register" ] || spoil %s "$(remark missing "${register##*/}" "$(shown "$room")")"
  ! stray_line "$SCENE/register" "$register" >/dev/null ||
    spoil "$(gettext "A hundred years of post, overwritten! That is what a single > does, or cp, or mv. Only >> adds to the end.")"
  cp "$SCENE/today" "$SCENE/things/${today##*/}"
  [ ! -s "$today" ] || is_thing "$today" ||
    spoil "$(gettext "You wrote in %s. The arrows must point at the register.")" "${today##*/}"
  expect_intact "$today"

  if cmp -s "$register" "$SCENE/register"; then
    other=$(grep -rlxFs -e "$(tail -n 1 "$today")" "$GSH_HOME" | grep -vxF -e "$today" | head -n 1)
    [ -z "$other" ] || fail "$(gettext "Today's lines went into another file, %s. The register is %s.")" "$(shown "$other")" "$(shown "$register")"
    fail "$(gettext "Nothing has been added to the register yet.")"
  fi
  [ -z "$(grep . "$register" | sort | uniq -d)" ] ||
    spoil "$(gettext "Some deliveries are there twice. Each >> adds again, even when nothing shows on the screen.")"
  spoil "$(gettext "After its old lines, the register must have those of the file %s, and nothing else. The command that shows a whole file is cat.")" "${today##*/}"
)
_mission_check
