_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  take_script "$(gettext "engrave")"

  # shellcheck disable=SC2046
  set -- $(words 6)
  echo "$3 $4" >"$1"
  echo "$4 $5" >"$2 $3"

  for name in "$1" "$2 $3"; do
    try "$name"
    gave "$(tr '[:lower:]' '[:upper:]' <"$name")" || wrong "$(gettext "That is one argument, and the file exists: the script must engrave it as before. Is a test the wrong way round, or an exit outside its if?")"
    expect_success
  done

  on_error="$(gettext "bash ran into an error before the script had stopped. Make both tests before tr, and end each refusal with exit.")"
  count="$(gettext "Before anything else, test whether \$# differs from 1, and if so, exit 2.")"
  try
  expect_refusal 2 "$count"
  try "$1" "$2 $3"
  expect_refusal 2 "$count"
  unknown="$(gettext "That name is not a file: test it with -f, then exit 1.")"
  try "$6"
  expect_refusal 1 "$unknown"
)
_mission_check
