_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Keep/Archive)
  words 1200 >"$SCENE/names"
  ship=$(head -n 1 "$SCENE/names")
  shuf -i 1000-9999 -n 1202 >"$SCENE/berths"
  note berth "$(sed -n 1p "$SCENE/berths")"
  note small "$(sed -n 2p "$SCENE/berths")"
  note similar "$(sed -n 3p "$SCENE/berths")"

  # The ship is in capitals. Two longer names contain hers, and a search that
  # minds the case finds only the one in small letters.
  printf '%s\n' "$ship" "${ship}k" "${ship}x" | cat - "$SCENE/names" | sed 4d | paste - "$SCENE/berths" |
    awk -v berth="$(gettext "berth")" '{ printf "%-8s %s %s\n", NR % 2 ? toupper($1) : $1, berth, $2 }' |
    shuf >"$room/$(gettext "ships")"
  say "$(gettext "The oil came on the ship named: %s")" "$ship" >"$room/$(gettext "request")"
)
_mission_init
