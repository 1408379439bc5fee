_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  # A saved game may hold this mission's scene as an earlier release laid it out.
  if ! new_scene; then
    [ ! -e "$SCENE/code" ] || return 0
    say "$(gettext "Octavia has rearranged the Archive since your last visit. Read your task again, and take a fresh look.")"
    rm -rf "$SCENE"
    new_scene
  fi

  cd "$(fresh_room Keep/Archive)"
  words 40 >"$SCENE/names"
  note ship "$(head -n 1 "$SCENE/names")"
  note code "$(random_string 6 123456789)"

  # The oil ship calls a digit every 200 lines, half of them in capitals, and a ship
  # with a longer name calls twice. Other ships have padlocks too.
  awk -v seed="$(RANDOM)" -v code="$(noted code)" \
    -v digit="$(gettext "next digit of my padlock, %s")" \
    -v chatter="$(gettext "has anyone seen my hat?|mind my paint!|who has got the cat?|that is my rope!|is it lunch yet?|lovely storm, that was")" '
    function call(ship, shouts, text) { print (shouts ? toupper(ship) : ship) ": " text }
    function any_digit() { return sprintf(digit, 1 + int(rand() * 9)) }
    { name[NR] = $0 }
    END {
      srand(seed)
      count = split(chatter, chat, "|")
      for (part = 1; part <= 6; part++) {
        turn = 20 + int(rand() * 160)
        for (i = 1; i <= 200; i++) {
          if (i == turn) call(name[1], part == 2 || part == 3 || part == 5, sprintf(digit, substr(code, part, 1)))
          else if (i == 10 && part % 3 == 0) call(name[1] "k", part == 6, any_digit())
          else call(name[2 + int(rand() * (NR - 1))], rand() < 0.4, rand() < 0.2 ? any_digit() : chat[1 + int(rand() * count)])
        }
      }
    }' "$SCENE/names" >"$(gettext "ships")"
  say "$(gettext "The oil came on the ship named: %s")" "$(noted ship)" >"$(gettext "request")"
  remember ./*
)
_mission_init
