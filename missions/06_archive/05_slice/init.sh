_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  # A saved game may hold this mission's scene as an earlier release laid it out.
  if ! new_scene; then
    [ ! -e "$SCENE/oath" ] || return 0
    say "$(gettext "Octavia has rearranged the Archive since your last visit. Read your task again, and take a fresh look.")"
    rm -rf "$SCENE"
    new_scene
  fi

  cd "$(fresh_room Keep/Archive)"
  gettext "I swear by the wick and I swear by the flame,|by the gull on the rail, who has nothing to say,|to shine for each sailor, whatever their name,|and never to sleep till the break of the day;|to climb every step, though my knees may complain,|and when it goes out, just to light it again." |
    tr '|' '\n' >"$SCENE/oath"
  note first "$(between 120 380)"
  note last $(($(noted first) + 5))

  awk -v seed="$(RANDOM)" -v first="$(noted first)" \
    -v who="$(gettext "No gull may|No visitor may|Only the Keeper may|Any crab may")" \
    -v what="$(gettext "whistle|eat soup|hang up socks|tell jokes|take a nap")" \
    -v where="$(gettext "on the stairs.|near the oil.|at high tide.|on Tuesdays.|without a hat.")" '
    function one(list, parts, count) { count = split(list, parts, "|"); return parts[1 + int(rand() * count)] }
    { verse[first + NR - 1] = $0 }
    END {
      srand(seed)
      for (i = 1; i <= 500; i++) print i ". " ((i in verse) ? verse[i] : one(who) " " one(what) " " one(where))
    }' "$SCENE/oath" | tee "$SCENE/rules" >"$(gettext "rules")"
  say "$(gettext "From line %s to line %s, both included.")" "$(noted first)" "$(noted last)" >"$(gettext "request")"
  remember ./*
)
_mission_init
