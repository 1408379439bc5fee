# $SCENE/recorders has a line for each recorder: sound or runaway, its settings, its file.

# recorders: the PID, state and settings of each one that is there. A subshell of a
# recorder shows in ps under the same command line.
recorders() {
  ps -e -ww -o pid= -o stat= -o args= |
    awk -v program="./$(gettext "recorder")" '$4 == program && $2 !~ /^Z/ && !seen[$5]++ { print $1, $2, $5 }'
}

# settings_of sound|runaway
settings_of() { awk -v role="$1" '$1 == role { print $2 }' "$GSH_TMP/scene/recorders"; }

# hush SECONDS: no recorder writes for so long, so that no file changes under the check.
hush() { echo $(($(date +%s) + $1)) >"$GSH_TMP/scene/quiet"; }

# end_recorders SIGNAL [SETTINGS]: ends that one, or all, and returns once they have gone.
end_recorders() (
  tries=1000
  while pids=$(recorders | awk -v wanted="${2-}" 'wanted == "" || $3 == wanted { print $1 }') && [ -n "$pids" ]; do
    # shellcheck disable=SC2086
    kill -s "$1" $pids 2>/dev/null
    [ $((tries -= 1)) -gt 0 ] || return 1
  done
)
