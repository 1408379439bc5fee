_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  pools=$(place Shore/Pools)
  small=$pools/$(gettext "Tank_small")
  big=$pools/$(gettext "Tank_big")

  if [ -d "$pools/$(gettext "Net")" ]; then
    for tank in "$small" "$big"; do
      [ -d "$tank" ] || fail "$(gettext "There is no directory %s yet.")" "$(shown "$tank")"
    done
    for name in $(noted small) $(noted big); do
      [ ! -e "$pools/$(gettext "Net")/$name" ] || fail "$(gettext "%s is still caught in the Net.")" "$name"
    done
  fi
  expect_gathered "$small" small
  expect_gathered "$big" big
  for tank in "$small" "$big"; do
    for name in $(noted toys); do
      [ ! -e "$tank/$name" ] || fail "$(gettext "%s is a rubber fish: remove it from %s.")" "$name" "$(shown "$tank")"
    done
  done
  [ ! -e "$pools/$(gettext "Net")" ] || fail "$(gettext "All the fish are safe. Now remove the Net.")"
)
_mission_check
