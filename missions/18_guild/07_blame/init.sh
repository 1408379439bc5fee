# shellcheck shell=bash
_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  cd "$(fresh_room Harbour/Guild)" || return
  depths="$(gettext "depths")"
  message="$(gettext "Depth reported by the boat")"
  authors=(Tilda Pablo Marisa Bernard Isaure)
  words 30 >"$SCENE/boats"
  mapfile -t boats <"$SCENE/boats"
  mapfile -t lines < <(soundings 11)
  rock=$(between 2 8)
  lines[rock]='Medusa 3 m'
  culprit=$(between 8 20)
  note boat "${boats[culprit]}"
  {
    commit main Tilda "$(gettext "Begin the pilot book")"
    put "$depths" "${lines[@]}"
    for i in "${!boats[@]}"; do
      author=${authors[i % 5]}
      line=$(((rock + 1 + i * 3 % 10) % 11))
      if [ "$i" = "$culprit" ]; then
        author=Bernard
        lines[rock]='Medusa 20 m'
      elif [ "$i" = 2 ]; then
        lines[rock]='Medusa 2 m'
      else
        lines[line]=$(deepened "${lines[line]}" $((i % 3 - 3)))
      fi
      commit main "$author" "$message ${boats[i]}"
      put "$depths" "${lines[@]}"
    done
  } | import_history "$(gettext "book")" && git -C "$(gettext "book")" reset -q --hard
)
_mission_init
