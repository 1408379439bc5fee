_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  split -l 500 -a 1 --numeric-suffixes=1 "$SCENE/log" "$SCENE/things/$(gettext "volume")"
  volume=$(place Keep/Archive)/$(gettext "volume")
  expect_intact "${volume}1" "${volume}2" "${volume}3"

  ask "$(gettext "What was the setting?")"
  answer=${answer%.}
  answer=$(printf '%s\n' "${answer##* }" | tr '[:upper:]' '[:lower:]')
  line=$(awk -v setting="$answer" '$NF == setting' "$SCENE/log")
  mind_stale
  [ -n "$line" ] || fail "$(gettext "No line of the log ends with %s.")" "$answer"

  say %s "$line"
  case $line in
    "$(grep "$(gettext "lighting")" "$SCENE/log" | grep -v "$(gettext "failed")" | tail -n 1)") ;;
    *"$(gettext "lighting")"*"$(gettext "failed")"*) fail "$(gettext "That lighting failed. grep -v throws such lines away.")" ;;
    *"$(gettext "lighting")"*) fail "$(gettext "That lighting worked, but it is not the last. Read all three volumes, in order, and end with tail.")" ;;
    *) fail "$(gettext "That is not a lighting. Keep only those, with grep.")" ;;
  esac
)
_mission_check
