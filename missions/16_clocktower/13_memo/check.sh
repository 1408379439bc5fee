_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  take_script memo
  add="$(gettext "add")"
  list="$(gettext "list")"
  drop="$(gettext "drop")"

  # holds LINE...: whether memo.txt has just these lines. If not, shows both.
  holds() {
    kept=
    [ ! -f memo.txt ] || kept=$(command cat memo.txt)
    [ "$kept" != "$(printf '%s\n' "$@")" ] || return 0
    say "$(gettext "memo.txt now holds:")"
    excerpt '  ' "${kept:--}"
    bench_remark expected
    printf '  %s\n' "$@"
    return 1
  }

  # shellcheck disable=SC2046
  set -- $(words 7)
  set -- "$1 $2" "$3" "$4 $5" "$6" "$7"

  run "$add" "$1" "$2"
  mind_errors
  if ! holds "$1" "$2"; then
    [ -f memo.txt ] || wrong "$(gettext "The tasks must go into memo.txt, in the current directory.")"
    ! grep -qw -e "$add" memo.txt || wrong "$(gettext "The word %s is not a task. Use shift to take it out of \"\$@\".")" "$add"
    wrong "$(gettext "Each argument is one task, on a line of its own. Loop over \"\$@\", with its quotes, and add each line with >>.")"
  fi
  expect_success

  try "$add" "$3" "$4"
  holds "$1" "$2" "$3" "$4" || wrong "$(gettext "New tasks go after the old ones: >> adds to a file, while > empties it first.")"

  try "$list"
  # Any mark after the number will do: 1. or 1: or 1)
  out=$(printf '%s\n' "$out" | sed -E 's/^\s*([0-9]+) ?[.:)-]?/\1 /')
  gave "$(printf '%s %s\n' 1 "$1" 2 "$2" 3 "$3" 4 "$4")" || wrong "$(gettext "Each line of memo.txt must be printed whole, after its number, counting from 1.")"
  expect_success

  dropped="$(gettext "Just that line must go from memo.txt. Its number is in \$2, and sed only changes the file if it has -i.")"
  try "$drop" 2
  holds "$1" "$3" "$4" || wrong %s "$dropped"
  expect_success
  try "$drop" 3
  holds "$1" "$3" || wrong "$(gettext "The last task can be removed too. Refuse only a number that is greater than the count of lines.")"

  try "$drop" 3
  expect_refusal 1 "$(gettext "There are only two tasks left: compare the number with \$(wc -l < memo.txt).")"
  holds "$1" "$3" || wrong "$(gettext "When the script refuses, it must leave the list alone.")"

  unknown="$(gettext "Add a last branch, *), that calls usage.")"
  try "$5"
  expect_refusal 2 "$unknown"
  try
  expect_refusal 2 "$unknown"

  new_trial
  say "$(gettext "Last, she goes to a directory that has no memo.txt.")"
  run "$list"
  [ -z "$(tidy "$out$err")" ] || wrong "$(gettext "With no memo.txt there is nothing to print, not even an error. Test for the file with -f first.")"
)
_mission_check
