_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Shore/Wreck)" || return
  reply="$(gettext "reply")"
  word=$(noted word)
  decoded=$SCENE/decoded

  if [ -f "$reply" ] && tr -d '[:space:]' <"$reply" | base64 -d >"$decoded" 2>/dev/null; then
    answer=$(tr -d '[:space:]\000' <"$decoded")
    [ "$answer" != "$word" ] || return 0
    mind_capitals "$word"
  else
    rm -f "$decoded"
  fi

  expect_intact "$(gettext "bottle")"
  [ ! -f "$reply" ] || [ -s "$reply" ] || fail "$(gettext "%s is empty. What follows base64 is taken as the name of a file: to encode a word, send it through a pipe with echo.")" "$reply"
  expect_written "$PWD/$reply"
  [ "$(tr -d '[:space:]\000' <"$reply")" != "$word" ] || fail "$(gettext "The right word, but in plain letters. The bottle post carries only base64: send the word through base64 on its way to the file.")"
  [ -e "$decoded" ] || fail "$(gettext "base64 -d cannot read %s. It must hold just what base64 prints for the captain's word.")" "$reply"
  ! grep -qF "$word" "$decoded" || fail "$(gettext "Decoded, your reply holds more than the word. Encode the captain's one word, and nothing else.")"
  ! base64 -d "$decoded" 2>/dev/null | grep -qF "$word" || fail "$(gettext "That has been encoded twice: decoded, it is still base64. Start from the plain word.")"
  fail "$(gettext "That is base64, but not of the captain's word, which is the last of the letter. See what you sent with base64 -d %s.")" "$reply"
)
_mission_check
