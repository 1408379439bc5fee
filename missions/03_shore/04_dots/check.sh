_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  pools=$(place Shore/Pools)
  expect_stayed "$pools"
  set -- "$pools"/*"_$(gettext "hook")"
  if [ ! -e "$1" ]; then
    set -- "$pools"/.*"_$(gettext "hook")"
    [ ! -e "$1" ] || fail "$(gettext "It looks clean, but hooks are still hidden in the sand: * skips names that start with a dot.")"
  fi
  expect_swept "$pools"
  expect_removed
)
_mission_check
