# shellcheck shell=bash
_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_git/git.sh"
  cd "$(fresh_room Keep/Chartroom)" || return
  reef="$(gettext "reef")"
  again="$(gettext "Survey the reef again")"
  mapfile -t lines < <(soundings 6)
  last=$(between 2 4)
  {
    commit main Ines "$(gettext "Draw the first charts")"
    put "$reef" "${lines[@]}"
    put "$(gettext "tides")" "$(tide_table)"
    for i in 1 2 3 4 5 6; do
      lines[i - 1]=$(deepened "${lines[i - 1]}" -2)
      chart=$(printf '%s\n' "${lines[@]}")
      [ "$i" -gt "$last" ] || chart+=$'\nAurora 3 m'
      [ "$i" != "$last" ] || note chart "$chart"
      commit main Ines "$again"
      put "$reef" "$chart"
      commit main Bernard "$(gettext "Check the buoys")"
      put "$(gettext "buoys")" "$(positions 3)"
    done
    commit main Pablo "$(gettext "Make some room")"
    echo "D $reef"
    commit main Ines "$(gettext "Add the lights")"
    put "$(gettext "lights")" "$(positions 3)"
  } | new_repository || return
  thing "$(gettext "diary")" "$(gettext "Dear diary, nobody must know that I get seasick.")"
)
_mission_init
