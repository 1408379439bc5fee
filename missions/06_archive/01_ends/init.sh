_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  # A saved game may hold this mission's scene as an earlier release laid it out.
  if ! new_scene; then
    [ ! -e "$SCENE/keepers" ] || return 0
    say "$(gettext "Octavia has rearranged the Archive since your last visit. Read your task again, and take a fresh look.")"
    rm -rf "$SCENE"
    new_scene
  fi

  cd "$(fresh_room Keep/Archive)"
  { words 1999 | sed 's/./\u&/' && echo Isaure; } >"$SCENE/keepers"
  awk -v seed="$(RANDOM)" -v today="$(gettext "at sea just now")" \
    -v deeds="$(gettext "lost the key,was afraid of heights,tamed a gull,counted the steps twice,invented fish soup,slept through a war,knitted the flag,lasted until lunch")" '
    BEGIN { srand(seed); count = split(deeds, deed, ",") }
    { print $0 ": " ($0 == "Isaure" ? today : deed[1 + int(rand() * count)]) }' "$SCENE/keepers" >"$(gettext "scroll")"

  note top "$(between 12 16)"
  note bottom "$(between 18 22)"
  note first "$(sed -n "$(noted top)p" "$SCENE/keepers")"
  note second "$(sed -n "$((2001 - $(noted bottom)))p" "$SCENE/keepers")"
  say "$(gettext "First Keeper: line %s, counting from the top.")\n$(gettext "Second Keeper: line %s, counting from the bottom.")" \
    "$(noted top)" "$(noted bottom)" >"$(gettext "request")"
  remember ./*
)
_mission_init
