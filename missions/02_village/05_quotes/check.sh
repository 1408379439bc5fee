_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  market=$(place Village/Market)
  inn=$(place Village/Inn)
  if [ -e "$inn/$(gettext "sword")" ] && [ -e "$inn/$(gettext "fish")" ]; then
    spoil "$(gettext "You brought a sword and a fish! Without quotes, a space separates two names.")"
  fi
  expect_kept "$(gettext "sword")" "$market"
  expect_kept "$(gettext "fish")" "$market"
  set -- "$(gettext "sword") $(gettext "fish")" "$(gettext "cook's knife")"
  expect_unharmed "$inn" "$@"
  expect_moved "$1" "$market" "$inn"
  expect_moved "$2" "$market" "$inn"
  for name in "$(gettext "sword")" "$(gettext "fish")"; do
    [ ! -e "$inn/$name" ] || fail %s "$(remark extra "$name" "$(shown "$inn")")"
  done
)
_mission_check
