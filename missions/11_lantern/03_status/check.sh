_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  . "$MISSION_DIR/../../10_office/00_fleet/fleet.sh"
  cd "$(place Keep/Lantern)" || return
  expect_intact "$(gettext "calm")" "$(gettext "shutter")" "$(gettext "bell")"

  line=$(typed 10 | grep -F "/$(gettext "calm")" | grep -F -e "$(gettext "shutter")" -e "$(gettext "bell")" | grep -vw gsh | head -n 1)
  [ -n "$line" ] || fail "$(gettext "None of your last commands joins ./calm to the other programs. Run all three in a single line, then check.")"
  say "$(gettext "Bernard tries your line in both kinds of weather: %s")" "$line"

  # actions STATUS: what the line does when the test ends with that status.
  actions() (
    : >"$SCENE/actions"
    export TRIAL_STATUS="$1"
    (eval "$line"; wait) </dev/null >/dev/null 2>&1
    sort -u "$SCENE/actions" | paste -s -d ' ' -
  )

  case $(actions 0)/$(actions 1) in
    shutter/bell) ;;
    bell/shutter) fail "$(gettext "It is the wrong way round. && means 'if that succeeded', and || means 'if that failed'.")" ;;
    */*shutter) fail "$(gettext "The shutter opens even in a gust! After ; or & or a single |, a command always runs. Use &&.")" ;;
    bell*/*) fail "$(gettext "The bell rings even when it is calm. It must ring only after a failure: use ||.")" ;;
    shutter/) fail "$(gettext "Good when it is calm, but in a gust the bell stays silent. Add the || part.")" ;;
    *) fail "$(gettext "The shutter stays closed when it is calm. Does each program have ./ in front?")" ;;
  esac
)
_mission_check
