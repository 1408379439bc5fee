_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  room=$(place Village/Post)
  register=$room/$(gettext "register")

  grep -s . "$register" | cmp -s - "$SCENE/whole" && return

  head -n 100 "$register" 2>/dev/null | cmp -s - "$SCENE/register" ||
    spoil "$(gettext "A hundred years of post, gone! A single > empties the file before it writes; >> adds to its end.")"
  cmp -s "$room/$(gettext "today")" "$SCENE/today" ||
    spoil "$(gettext "You wrote in %s. The arrows must point at the register.")" "$(gettext "today")"
  ! cmp -s "$register" "$SCENE/register" || fail "$(gettext "Nothing has been added to the register yet.")"
  [ -z "$(grep . "$register" | sort | uniq -d)" ] ||
    spoil "$(gettext "Some deliveries are there twice. Each >> adds again, even when nothing shows on the screen.")"
  spoil "$(gettext "What you added is not what the file %s holds. The command that shows a file is cat.")" "$(gettext "today")"
)
_mission_check
