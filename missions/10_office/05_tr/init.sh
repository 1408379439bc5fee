_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_fleet/fleet.sh"
  cd "$(fresh_room Keep/Office)" || return
  message="$(gettext "message")"
  digits=$(seq 9 | shuffled | sed -n 1,5p | tr -d '\n')

  {
    say "$(gettext "from isaure to whoever is minding the keep:")"
    say "$(gettext "we are all safe, but too close to the reef to move in the dark.")"
    for boat in $(stranded_first 7 | sed 1d); do
      say "$(gettext "%s is riding at anchor beside us.")" "$boat"
    done
    say "$(gettext "whoever you are, you are doing well. tell bernard to put the kettle on.")"
  } >"$SCENE/plain"

  tr aeiou "$digits" <"$SCENE/plain" >"$message"
  say "$(gettext "The digits %s stand for the letters aeiou, in that order.")" "$digits" >"$(gettext "key")"
  remember "$message" "$(gettext "key")"
)
_mission_init
