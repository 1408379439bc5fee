_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  fresh_room Keep/Study >"$SCENE/room"
  for key in old code typo; do
    note "$key" "$(word)-$(between 1000 9999)"
  done

  # Harmless commands, since the player will run some by accident.
  chores() {
    for year in $(shuf -i 1990-2020 -n 6); do
      echo "cal $((year % 12 + 1)) $year"
    done
    shuf -n 8 -e ls 'ls -l' 'ls -A' 'ls -lS' 'ls ..' pwd date alias cal 'man ls' 'man cal'
  }
  {
    chores | shuf
    echo "unlock $(noted old)"
    chores | shuf
    echo "unlock $(noted code)"
    chores | shuf
    echo "unlock $(noted typo)"
    chores | shuf
  } >"$SCENE/history"
)
_mission_init

# Outside the subshell: Isaure's commands join the player's own history, once.
history | grep -qF -e "$(noted code)" || history -r "$GSH_TMP/scene/history"
