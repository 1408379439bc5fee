_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  tools=$(place Keep/Lantern)/"$(gettext "Tools")"
  spark="$(gettext "spark")"

  [ -x "$tools/$spark" ] || spoil %s "$(remark missing "$spark" "$(shown "$tools")")"

  IFS=:
  for directory in $ORIGINAL_PATH; do
    case :$PATH: in
      *:"$directory":*) ;;
      *) fail "$(gettext "You replaced PATH instead of adding to it: %s has gone. Type gsh hardreset for a fresh shell, and begin with %s")" "$directory" "PATH=\$PATH:" ;;
    esac
  done
  unset IFS

  # From another directory, a relative entry leads nowhere.
  cd /
  if found=$(command -v "$spark"); then
    [ "$(readlink-f "${found%/*}")" = "$tools" ] || fail "$(gettext "The shell finds %s, and not the tool in Tools. Remove that, and change PATH instead.")" "$(shown "$found")"
    return
  fi

  case $PATH in
    *"/$spark"*) fail "$(gettext "PATH lists directories, not programs. Add the directory that holds spark.")" ;;
    *"$(gettext "Tools")"*) fail "$(gettext "Tools is in PATH, but not by a path that works from everywhere. Add it after a colon, as %s")" "$(shown "$tools")" ;;
    *) fail "$(gettext "The shell cannot find spark from elsewhere: %s is not in PATH.")" "$(shown "$tools")" ;;
  esac
)
_mission_check
