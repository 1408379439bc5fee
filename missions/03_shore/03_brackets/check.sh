_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  reef=$(place Shore/Reef)
  channel=$reef/$(gettext "Channel")
  mind_misnamed "$channel"

  formerly pattern | grep -vxF -e "$(noted pattern)" >"$SCENE/former"
  while read -r pattern; do
    [ "$(ls "$channel" 2>/dev/null)" != "$(grep "$pattern" "$SCENE/all")" ] ||
      spoil "$(gettext "Those buoys were on an earlier chart. It changes each time the scene is laid out afresh: read it again.")"
  done <"$SCENE/former"

  expect_swept "$reef" "$channel"
  expect_gathered "$channel"
  expect_none "$channel" stay
)
_mission_check
