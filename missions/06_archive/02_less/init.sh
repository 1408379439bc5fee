_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  # A saved game may hold this mission's scene as an earlier release laid it out.
  if ! new_scene; then
    [ ! -e "$SCENE/box" ] || return 0
    say "$(gettext "Octavia has rearranged the Archive since your last visit. Read your task again, and take a fresh look.")"
    rm -rf "$SCENE"
    new_scene
  fi

  cd "$(fresh_room Keep/Archive)"
  mkdir "$(gettext "Attic")"
  box="$(gettext "box")"
  shuf -i 10-69 >"$SCENE/numbers"
  note box "${box}_$(head -n 1 "$SCENE/numbers")"
  note mark "#$(random_string 8)"
  (cd "$(gettext "Attic")" && sed "s/^/${box}_/" "$SCENE/numbers" | scatter stay)

  # The funnel comes up five times, far apart, and is packed the third or the fourth.
  # The boxes that are named beside it at other times are noted, in $SCENE/near.
  awk -v seed="$(RANDOM)" -v near="$SCENE/near" -v box="$box" \
    -v day="$(gettext "Day %s. Dear diary,")" \
    -v packed="$(gettext "I have packed away %s for good.")" \
    -v where="$(gettext "Up in the attic now, in %s.")" \
    -v tales="$(gettext "Pablo borrowed %s, and tried to post it.|I dreamt that Bernard had moved into %s.|Otto wants %s for one of his machines. Never.|I tripped over %s again.")" \
    -v asides="$(gettext "Also, there is a spider in %s.|Also, something is ticking in %s.|Also, %s smells of herring.")" \
    -v funnel="$(gettext "the funnel")" \
    -v others="$(gettext "the kettle|the broom|the bucket|the hammer|the old boot|the trumpet")" '
    function one(list, parts, count) { count = split(list, parts, "|"); return parts[1 + int(rand() * count)] }
    { number[NR] = $0 }
    END {
      srand(seed)
      for (i = 1; i <= 5; i++) mention[i] = 60 * i + int(rand() * 40)
      for (i = 1; i <= 5; i++) about[mention[i]] = 1
      answer = mention[3 + int(rand() * 2)]
      for (i = 1; i <= 400; i++) {
        subject = (i in about) ? funnel : one(others)
        packs = (i in about) ? i == answer : rand() < 0.2
        name = box "_" number[i == answer ? 1 : 2 + int(rand() * (NR - 1))]
        printf day "\n  " (packs ? packed : one(tales)) "\n  " (packs ? where : one(asides)) "\n\n", i, subject, name
        if (i != answer && ((i in about) || i + 1 == answer)) print name > near
      }
    }' "$SCENE/numbers" >"$(gettext "diary")"
  remember "$(gettext "diary")"
)
_mission_init
