_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  take_script "$(gettext "inspect")"

  part="$(gettext "part")"
  box="$(gettext "box")"
  missing="$(gettext "missing")"
  # shellcheck disable=SC2046
  set -- $(words 5)
  echo "$1" >"$1"
  : >"$4 $5"
  mkdir "$2" "$5 $4"

  for name in "$1" "$2" "$3" "$4 $5" "$5 $4"; do
    try "$name"
    if [ -f "$name" ]; then
      gave "$part" || wrong "$(gettext "That name is a file: [ -f \"\$1\" ] recognises one. Print that one word, and nothing else.")"
    elif [ -d "$name" ]; then
      gave "$box" || wrong "$(gettext "That name is a directory: [ -d \"\$1\" ] recognises one, while -e accepts files and directories alike.")"
    else
      gave "$missing" || wrong "$(gettext "Nothing has that name. This is the case for else, when both tests have failed.")"
    fi
  done
)
_mission_check
