_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  room=$(place Village/Watchhouse)
  # census DIRECTORY: how many prints it lacks, how many copies it has too many,
  # and how many it had too many at first. Other files do not count.
  census() {
    find "$1" -type f -exec cksum {} + 2>/dev/null | awk '
      NR == FNR { if (($1, $2) in left) first++; left[$1, $2] = 0; next }
      ($1, $2) in left { if (left[$1, $2]++) extra++ }
      END { for (sum in left) if (!left[sum]) lost++; print lost + 0, extra + 0, first }' "$SCENE/sums" -
  }

  census "$room/$(gettext "Prints")" >"$SCENE/census"
  read -r lost extra first <"$SCENE/census"
  if [ "$lost" -gt 0 ]; then
    case $(census "$GSH_HOME") in
      "0 "*) fail "$(gettext "At least one print has no copy left in Prints. Luckily, there is still one elsewhere: put it back.")" ;;
      *) spoil "$(gettext "Prints lost for good: %s. Names and sizes prove nothing, and one file of each set of twins has to stay.")" "$lost" ;;
    esac
  fi
  [ "$extra" -lt "$first" ] || fail "$(gettext "Prints has no fewer copies than before. Only the contents of the files can tell you which are the same.")"
  [ "$extra" -eq 0 ] || fail "$(gettext "Nothing is lost. Copies still to remove: %s. Twins can be in different directories, and there can be more than two.")" "$extra"
)
_mission_check
