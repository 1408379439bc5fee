_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_sky/sky.sh"

  report="$(gettext "report")"
  copy=$(place Keep/Observatory)/$report
  hammock=$(noted hideout)
  [ -d "$hammock" ] || is_thing "$copy" || spoil %s "$(remark missing "${hammock##*/}" "${hammock%/*}")"
  if [ -f "$copy" ] && [ ! -L "$copy" ] && ! is_thing "$copy" && is_thing "$hammock/$report"; then
    fail "$(gettext "That is not the report from the dormouse's hammock. Read the number in %s, and see where cwd leads in that directory of /proc.")" "/tmp/$(gettext "dormouse.pid")"
  fi
  expect_brought "$report" "/tmp/$(gettext "Hammocks")"

  digest=$(b2sum <"$copy")
  ask "$(gettext "What are the first six characters of the report's BLAKE2 checksum?")"
  answer=$(printf '%s\n' "${answer%% *}" | tr A-F a-f)
  case $answer in
    *sum) fail "$(gettext "That is a command. Run it on the report, and give the start of what it prints.")" ;;
    ??????*) ;;
    *) fail "$(gettext "Vega needs six characters, with no spaces between them.")" ;;
  esac
  case $digest in
    "$answer"*) ;;
    *) fail "$(gettext "The report is the right one, but its BLAKE2 checksum begins otherwise. There are several kinds of checksum: apropos BLAKE2 finds the command for this one.")" ;;
  esac
)
_mission_check
