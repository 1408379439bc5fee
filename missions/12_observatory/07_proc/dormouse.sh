# The dormouse is a real sleep process. Source this after scene.sh.
#
# A saved game keeps files but not processes, and an old number may now be another
# process's. So the dormouse is known by its standard error, which is this file.
COLLAR=$GSH_TMP/dormouse

# Prints the dormouse's number, or fails if it is not running.
dormouse() {
  [ -s "$COLLAR" ] && read -r pid <"$COLLAR" &&
    [ "$(readlink "/proc/$pid/fd/2")" = "$COLLAR" ] && echo "$pid"
}

# tuck_in DIRECTORY
tuck_in() (
  cd "$1" || return
  sleep 999d &
  echo "$!" >&2
) </dev/null >/dev/null 2>"$COLLAR"

wake_up() {
  if pid=$(dormouse); then kill -KILL "$pid"; fi
  rm -f "$COLLAR"
}
