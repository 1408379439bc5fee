_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Keep/Archive)" || spoil %s "$(remark lost "$(gettext "ships")")"
  expect_intact "$(gettext "ships")" "$(gettext "request")"
  ship=$(noted ship)
  shouted=$(echo "$ship" | tr '[:lower:]' '[:upper:]')

  # digits [OPTION] PATTERN: the digits on the lines that grep finds.
  digits() { grep "$@" "$(gettext "ships")" | tr -cd 0-9; }

  ask "$(gettext "What are the six digits of the padlock?")"
  answer=$(printf '%s\n' "$answer" | tr -cd 0-9)
  case $answer in
    "$(noted code)") say "$(gettext "Click! The hold is full of oil.")" ;;
    '') fail "$(gettext "Octavia wants the digits at the end of the ship's lines, one after the other.")" ;;
    "$(digits "$ship")" | "$(digits "$ship:")" | "$(digits "$shouted")" | "$(digits "$shouted:")")
      fail "$(gettext "Some digits are missing. The name is in capitals on some lines, and in small letters on others: try grep -i.")"
      ;;
    "$(digits -i "$ship")" | "$(digits -i "$ship" | cut -c 1-6)")
      fail "$(gettext "Some of those digits come from a ship whose name is a letter longer. grep also finds a word inside a longer one: read each name to the end.")"
      ;;
    ??????)
      mind_stale
      fail "$(gettext "The padlock stays shut. Take the lines of %s only, from top to bottom.")" "$ship"
      ;;
    *) fail "$(gettext "Digits given: %s. The padlock has six, one on each line of %s.")" "${#answer}" "$ship" ;;
  esac
)
_mission_check
