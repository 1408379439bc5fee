_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_git/git.sh"
  cd "$(fresh_room Keep/Chartroom)" || return
  lights="$(gettext "lights")"
  diary="$(gettext "diary")"
  {
    commit main Ines "$(gettext "Draw the first charts")"
    put "$(gettext "buoys")" "$(positions 4)"
    put "$(gettext "depths")" "$(soundings 4)"
    commit main Ines "$(gettext "Add the lights")"
    put "$lights" "$(positions 3)"
  } | new_repository || return

  rm "$(gettext "buoys")"
  say "$(gettext "Nobody was in, so I tidied up. No need to thank me! Pablo")" >"$(gettext "depths")"
  positions 2 >>"$lights"
  remember "$lights"
  thing "$diary" "$(gettext "Dear diary, nobody must know that I get seasick.")"
  git add "$diary"
)
_mission_init
