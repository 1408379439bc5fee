_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  take_script "$(gettext "weigh")"
  # The trace of a set -x would bury the answers, and any real error.
  # shellcheck disable=SC2034
  hide_trace=yes

  # shellcheck disable=SC2046
  set -- $(words 7)
  heavy=$(between 100 140)
  light=$(between 5 9)
  middle=$(between 40 90)

  # weighs FILE HEAVIEST LINE...
  weighs() {
    file=$1
    heaviest=$2
    shift 2
    printf '%s\n' "$@" >"$file"
    say "$(gettext "The file %s holds:")" "$file"
    printf '  %s\n' "$@"
    total=0
    for line; do total=$((total + ${line%% *})); done

    try "$file"
    gave "$(printf '%s\n' "$total" "$heaviest")" && return
    tidy "$out" | grep -qw "$total" || wrong "$(gettext "The total is wrong. With bash -x, see whether it grows at each turn of the loop, and read the names of the variables letter by letter.")"
    ! printed "$heaviest" || wrong "$(gettext "Both answers are there. Print only those two lines, the total first.")"
    ! tidy "$out" | grep -qx "$(gettext "name")" || wrong "$(gettext "The total is right, but the second line is the name of a variable instead of its value. With bash -x, see what is stored inside the if.")"
    wrong "$(gettext "The total is right, but not the heaviest weight. With bash -x, read each comparison: do the lines inside the if run when they should?")"
  }

  weighs "$1" "$3" "$middle $2" "$heavy $3" "$light $4" "$((middle + 3)) $5"
  weighs "$6" "$7" "$((middle + light)) $7" "$light $2"
)
_mission_check
