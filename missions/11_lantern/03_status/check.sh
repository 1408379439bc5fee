_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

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
    */*shutter)
      # What the line really has in front of the shutter.
      sign=$(printf '%s\n' "$line" | grep -o "[;&|]\+ *[^ ;&|]*$(gettext "shutter")" | tail -n 1 | grep -o '^[;&|]*')
      case $sign/$line in
        [\;\&\|]/*) fail "$(gettext "The shutter opens even in a gust! After a single %s a command always runs. Use &&.")" "$sign" ;;
        '&&/'*'||'*"$(gettext "bell")"*'&&'*) fail "$(gettext "The order matters. The shell reads from left to right, and && looks only at the last command that ran: in a gust the bell rings, which succeeds, so the shutter opens too. Put the && part before the || part.")" ;;
        *) fail "$(gettext "The shutter opens in a gust! It must run only once ./calm has succeeded, which is what && means.")" ;;
      esac
      ;;
    bell*/*) fail "$(gettext "The bell rings even when it is calm. It must ring only after a failure: use ||.")" ;;
    shutter/) fail "$(gettext "Good when it is calm, but in a gust the bell stays silent. Your line needs || ./bell at its end.")" ;;
    *) fail "$(gettext "The shutter stays closed when it is calm. Your line needs && ./shutter right after ./calm.")" ;;
  esac
)
_mission_check
