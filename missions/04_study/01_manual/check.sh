_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ask "$(gettext "Which option of ls sorts by size?")"
  case $answer in
    *"- "*) fail "$(gettext "Put no space between the dash and the letter of an option.")" ;;
    *-S[iI][zZ]* | *-S[oO][rR]*) fail "$(gettext "%s does not sort by size. In man ls, search for: sort by file size")" "$answer" ;;
    S | *-S* | *-[a-z]S* | *-[a-z][a-z]S* | *-1S* | *--sort[=\ ]size*) ;;
    s | *-s | *-ls | *-sl | *--size) fail "$(gettext "Close: -s shows sizes, but does not sort by them. In an option, a capital is another letter.")" ;;
    *) fail "$(gettext "%s does not sort by size. In man ls, search for: sort by file size")" "$answer" ;;
  esac

  ask "$(gettext "Which logbook is the heaviest?")"
  answer=${answer##*[/ ]}
  answer=${answer%.[lL][oO][gG]}
  name=$(printf '%s\n' "$answer" | tr '[:upper:]' '[:lower:]')
  mind_stale
  grep -qxF -e "$name" "$SCENE/names" || fail "$(gettext "The study has no logbook called %s.")" "$answer"
  case $name in
    "$(noted heaviest)") mind_capitals "$name" ;;
    "$(noted lightest)") fail "$(gettext "That is the lightest one. The heaviest is at the other end of the list.")" ;;
    "$(head -n 1 "$SCENE/names")") fail "$(gettext "That one comes first in the alphabet. Run ls with the option that you found.")" ;;
    *) spoil "$(gettext "There is a heavier one than %s.")" "$answer" ;;
  esac
)
_mission_check
