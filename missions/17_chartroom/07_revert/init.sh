# shellcheck shell=bash
_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_git/git.sh"
  cd "$(fresh_room Keep/Chartroom)" || return
  buoys="$(gettext "buoys")"
  mapfile -t lines < <(positions 8)
  row=("${lines[0]% *} A1" "${lines[1]% *} A2" "${lines[2]% *} A3")
  note buoys "$(printf '%s\n' "${lines[@]}")"
  {
    commit main Ines "$(gettext "Draw the first charts")"
    put "$buoys" "${lines[@]:0:7}"
    put "$(gettext "depths")" "$(soundings 4)"
    commit main Pablo "$(gettext "Add the lights")"
    put "$(gettext "lights")" "$(positions 3)"
    commit main Pablo "$(gettext "Put the buoys in a tidy row")"
    put "$buoys" "${row[@]}" "${lines[@]:3:4}"
    commit main Ines "$(gettext "Add a buoy")"
    put "$buoys" "${row[@]}" "${lines[@]:3}"
    commit main Ines "$(gettext "Measure the depths again")"
    put "$(gettext "depths")" "$(soundings 4)"
  } | new_repository
)
_mission_init
