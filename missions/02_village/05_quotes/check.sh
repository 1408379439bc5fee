_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  market=$(place Village/Market)
  inn=$(place Village/Inn)
  if [ -e "$inn/$(gettext "sword")" ] && [ -e "$inn/$(gettext "fish")" ]; then
    spoil "$(gettext "You brought a sword and a fish! Without quotes, a space separates two names.")"
  fi
  expect_kept "$(gettext "sword")" "$market"
  expect_kept "$(gettext "fish")" "$market"
  expect_moved "$(gettext "sword") $(gettext "fish")" "$market" "$inn"
  expect_moved "$(gettext "cook's knife")" "$market" "$inn"
)
_mission_check
