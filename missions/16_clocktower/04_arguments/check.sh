_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  take_script "$(gettext "spare")"

  # copies NAME...: the script is given these files, and not their neighbour.
  copies() {
    for name in "$@" "$neighbour"; do echo "$name" >"$name"; done
    run "$@"
    made=
    for name in *.bak; do [ ! -f "$name" ] || made="$made \"$name\""; done
    say "$(gettext "Copies made:%s")" "${made:- -}"
    mind_errors
    [ ! -e "$neighbour.bak" ] || wrong "$(gettext "%s was copied too, though it was not an argument. Loop over \"\$@\", not over the whole directory.")" "$neighbour"
    for name; do
      [ -f "$name" ] || wrong "$(gettext "%s itself is gone. Copy it, do not move it.")" "$name"
      ! cmp -s "$name" "$name.bak" || continue
      ! wrote '[$][*]' || fail "$(gettext "\$* loses track of where each argument begins and ends. Use \"\$@\", with its quotes.")"
      case $name in
        *' '*) wrong "$(gettext "\"%s\" was cut in two at its space. Put double quotes around \$@, and around every use of the loop's variable.")" "$name" ;;
      esac
      wrong "$(gettext "There is no copy of %s called %s. Loop over \"\$@\", and inside the loop use its variable, not \$1.")" "$name" "$name.bak"
    done
  }

  # shellcheck disable=SC2046
  set -- $(words 10)
  neighbour=${10}
  copies "$1" "$2" "$3" "$4" "$5"
  new_trial
  copies "$6 $7" "$1" "$8 $9"
)
_mission_check
