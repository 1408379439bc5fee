_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_git/git.sh"
  cd "$(fresh_room Keep/Chartroom)" || return
  words 2 >"$SCENE/words"
  { read -r old && read -r last; } <"$SCENE/words"
  note old "$old"
  note last "$last"
  notes="$(gettext "notes")"
  ink="$(gettext "Buy blue ink. A lot of it.")"
  chest="$(gettext "The word of the map chest:")"

  # chores N: commits that have nothing to do with the chest.
  chores() {
    for _ in $(seq "$1"); do
      if [ $((mark % 2)) = 0 ]; then
        commit main Ines "$(gettext "Measure the depths again")"
        put "$(gettext "depths")" "$(soundings 3)"
      else
        commit main Bernard "$(gettext "Check the buoys")"
        put "$(gettext "buoys")" "$(positions 3)"
      fi
    done
  }
  {
    commit main Ines "$(gettext "Draw the first charts")"
    put "$(gettext "tides")" "$(tide_table)"
    put "$notes" "$ink"
    chores 2
    commit main Ines "$(gettext "Write down the word of the chest")"
    put "$notes" "$ink" "$chest $old"
    chores "$(between 1 2)"
    commit main Ines "$(gettext "Choose a better word")"
    put "$notes" "$ink" "$chest $last"
    chores "$(between 1 2)"
    commit main Ines "$(gettext "Rub out the word: Pablo reads everything")"
    put "$notes" "$ink"
    chores 3
  } | new_repository
)
_mission_init
