_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Shore/Wreck)" || return
  expect_intact "$(gettext "lock")"
  ask "$(gettext "Which three bytes come right after KEY?")"
  code=$(printf '%s\n' "$answer" | tr '[:upper:]' '[:lower:]' | sed 's/0x//g; s/[[:space:],:-]//g')
  case $code in
    "$(noted code)") ;;
    *..*) fail "$(gettext "A dot only stands for a byte that cannot be shown as text. Its value is in the middle columns, in hexadecimal.")" ;;
    *[!0-9a-f]*) fail "$(gettext "Give the bytes as xxd shows them in the middle columns: only the digits 0 to 9 and the letters a to f.")" ;;
    4b4559*) fail "$(gettext "4b 45 59 are the letters K, E and Y themselves. Give only the three bytes after them.")" ;;
    0000*) fail "$(gettext "That is a position, from the left column. The bytes themselves come after the colon.")" ;;
    ??????) fail "$(gettext "The lock does not move. Find 4b 45 59, which is KEY, and read on from there. xxd -g 1 sets each byte apart.")" ;;
    *) fail "$(gettext "A byte is two digits, so three bytes are six. You gave %s.")" "${#code}" ;;
  esac
)
_mission_check
