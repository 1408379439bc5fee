_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/recorders.sh"
  cd "$(place Village/Watchhouse)" || return
  hush 30
  calls="$(gettext "calls")"
  running=$(recorders)
  state() { echo "$running" | awk -v wanted="$1" '$3 == wanted { print $2 }'; }

  for settings in $(settings_of sound); do
    case $(state "$settings") in
      "") spoil "$(gettext "You ended the recorder of %s, which was sound. Make sure which one writes the growing file before you act.")" "$settings" ;;
      T*) fail "$(gettext "The recorder of %s is paused, and it has to run. The signal CONT sets it going again.")" "$settings" ;;
    esac
  done

  xargs cksum <"$SCENE/records" >"$SCENE/now" 2>/dev/null
  if line=$(stray_line "$SCENE/sums" "$SCENE/now"); then
    spoil "$(gettext "%s was a real record, and it has been removed or changed. Neither its size nor the odd error makes a file rubbish.")" "${line##* }"
  fi

  # all_calls PATH: whether every call is somewhere in there.
  all_calls() { grep -rhoFs -f "$SCENE/calls" "$1" | sort -u | same_lines "$SCENE/calls"; }
  packed() {
    while read -r file; do
      for other in "$file".*; do [ ! -s "$other" ] || return 0; done
    done <"$SCENE/rubbish"
    return 1
  }
  ! packed || fail "$(gettext "Compressed or renamed, rubbish is still rubbish. Get the calls out of it, then get rid of it.")"
  all_calls "$calls" || all_calls "$GSH_HOME" || spoil "$(gettext "Some SOS calls went out with the rubbish, and there is no other copy. Save first, delete afterwards.")"

  runaway=$(settings_of runaway)
  case $(state "$runaway") in
    "") touch "$SCENE/ended.$runaway" ;;
    T*) fail "$(gettext "The faulty recorder is only paused. It has to end.")" ;;
    *) fail "$(gettext "The faulty recorder is still running. As long as it is, its file will keep coming back.")" ;;
  esac

  expect_written "$PWD/$calls"
  all_calls "$calls" || fail "$(gettext "Some SOS lines are not in calls yet, or not whole. Is the file that was growing the only one of its kind?")"

  # A few lines may be the player's notes, or were written just before the end.
  grep -rcFs "$(gettext "ERROR the buoy does not answer, trying again")" "$GSH_HOME" | awk '
    match($0, /:[0-9]+$/) && substr($0, RSTART + 1) + 0 > 3 { print substr($0, 1, RSTART - 1) }' >"$SCENE/left"
  ! grep -qF -f "$SCENE/rubbish" "$SCENE/left" || fail "$(gettext "The recorder has ended and the calls are safe, but there is still rubbish on the disk. You can tell it by what it says, not by its name.")"
  [ ! -s "$SCENE/left" ] || fail "$(gettext "There is rubbish in %s. Moving or copying it frees no space.")" "$(shown "$(head -n 1 "$SCENE/left")")"
)
_mission_check
