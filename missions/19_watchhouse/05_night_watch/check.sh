_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Village/Watchhouse)" || return
  day="$(gettext "day")"
  night="$(gettext "night")"
  bulletin="$(gettext "bulletin")"
  for file in "$bulletin" "$day" "$night" "$(gettext "tides")"; do
    is_thing "$file" || spoil "$(gettext "%s has been changed or removed, and the fault was not there.")" "$file"
  done
  cat "$day.d"/* 2>/dev/null | cmp -s - "$SCENE/day" || spoil "$(gettext "%s has been changed or removed, and the fault was not there.")" "$day.d"
  chmod u+x "$night" "$bulletin"

  at_night() { timeout 30 "./$night" "$@" </dev/null; }
  at_night /usr/bin/env >"$SCENE/env" 2>"$SCENE/errors"
  if [ -s "$SCENE/errors" ]; then
    head -n 3 "$SCENE/errors"
    fail "$(gettext "The shell stumbles on the files in night.d. Its complaint is just above.")"
  fi
  if line=$(stray_line "$SCENE/kept" "$SCENE/env"); then
    fail "$(gettext "The night watch has lost %s, which did no harm. Put it back, or start again with gsh reset if many have gone.")" "$line"
  fi

  path=$(sed -n 's/^PATH=//p' "$SCENE/env")
  PATH=$path command -v grep >/dev/null || fail "$(gettext "The night watch no longer finds the ordinary commands. A line that sets PATH must keep what was already in it.")"
  while read -r tool box; do
    ! PATH=$path command -v "$tool" >/dev/null || continue
    [ -n "$(find "$GSH_HOME" -name "$tool")" ] || spoil %s "$(remark lost "$box/$tool")"
    fail "$(gettext "The night watch can no longer run %s by its name alone, and needs to. Its directory has to be somewhere in PATH.")" "$box/$tool"
  done <"$SCENE/tools"

  at_night "./$bulletin" "$SCENE/table" 2>&1 | head -n 50 | cmp -s - "$SCENE/expected" && return
  case $(grep -cxF -f "$SCENE/needed" "$SCENE/env") in
    4) fail "$(gettext "The variables that the script names are now right, yet the bulletins still differ. What else does a script get from its surroundings?")" ;;
    3) fail "$(gettext "Closer, but one value still does not reach the script as it does by day. What a file says is not always what a program receives.")" ;;
    *) fail "$(gettext "The two bulletins differ. Read the script: what does it depend on, and what does it get at night? Your own shell's variables do not reach it.")" ;;
  esac
)
_mission_check
