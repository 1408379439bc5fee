_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  pools=$(place Shore/Pools)
  small=$pools/$(gettext "Tank_small")
  big=$pools/$(gettext "Tank_big")

  mind_misnamed "$small"
  mind_misnamed "$big"
  if [ -d "$pools/$(gettext "Net")" ]; then
    for tank in "$small" "$big"; do
      mind_misbuilt "$tank"
      [ -d "$tank" ] || fail "$(gettext "There is no directory %s yet.")" "$(shown "$tank")"
    done
    for name in $(noted small) $(noted big); do
      [ -e "$pools/$(gettext "Net")/$name" ] || continue
      if [ -e "$small/$name" ] || [ -e "$big/$name" ]; then
        fail %s "$(remark copied "$name" "$(shown "$pools/$(gettext "Net")")")"
      fi
      fail "$(gettext "%s is still caught in the Net.")" "$name"
    done
  fi
  expect_gathered "$small" small
  expect_gathered "$big" big
  for tank in "$small" "$big"; do
    for name in $(noted toys); do
      [ ! -e "$tank/$name" ] || fail "$(gettext "%s is a rubber fish: remove it from %s.")" "$name" "$(shown "$tank")"
    done
  done
  expect_none "$small" big
  expect_none "$big" small
  [ ! -e "$pools/$(gettext "Net")" ] || fail "$(gettext "All the fish are safe. Now remove the Net.")"
  found=$(scene_files | grep -vF -e "$small/" -e "$big/" | head -n 1)
  [ -z "$found" ] || fail %s "$(remark unremoved "$(shown "$found")")"
)
_mission_check
