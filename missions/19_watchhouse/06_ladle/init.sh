_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_cases/cases.sh"
  cd "$(fresh_room Village/Watchhouse)" || return
  number=$(between 1000 9999)
  mkdir "$(gettext "Statements")"
  generate -v number="$number" -v statements="$(gettext "Statements")" \
    -v residents="$(gettext "residents")" -v keys="$(gettext "keys")" -v doors="$(gettext "doors")" \
    -v boats="$(gettext "boats")" -v choir="$(gettext "choir")" \
    -v headers="$(gettext "id,name,boot_size key,holder time,door,key boat,sail,owner")" \
    -v rooms="$(gettext "pantry cellar kitchen attic")" \
    -v colours="$(gettext "green blue yellow white black brown")" \
    -v heading="$(gettext "Case %s. Witness: %s.")" \
    -v says_boots="$(gettext "The thief left a footprint. I measured it: size %s.")" \
    -v says_door="$(gettext "I heard the thief unlock the door marked '%s', after %s and before %s.")" \
    -v says_sail="$(gettext "I saw the thief get away in a boat. Its sail was %s.")" \
    -v says_choir="$(gettext "Everyone on the choir's list was singing with me all evening. It was none of them.")"
  chmod a-w ./*
  chmod u+w "$(gettext "Statements")"
  {
    say "$(gettext "Case %s: theft of one ladle, silver, from the inn, yesterday evening.")" "$number"
    printf '%s\n' \
      "$(gettext "The witnesses' statements are in Statements, mixed up with those of old cases.")" \
      "$(gettext "The inn's locks note every key that opens them: see doors. Nobody here ever lends a key or a boat.")" \
      "$(gettext "All my witnesses can be trusted, except Pablo, who has never been right yet. -- Murex")"
  } >"$(gettext "report")"
)
_mission_init
