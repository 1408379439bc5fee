_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  copy_bin "$MISSION_DIR/tools/dome" "$GSH_BIN/dome"
  new_scene || return 0

  cd "$(fresh_room Keep/Observatory)"
  words 4 >"$SCENE/options"
  note dome closed

  # Each of these commands is harmless when run by itself. The words are those of bash's help.
  pick 'jobs p lists process IDs only' \
    'umask S makes the output symbolic' \
    'hash r forget all remembered locations' \
    'dirs c clear the directory stack' \
    'ulimit n the maximum number of open file descriptors' \
    'trap l print a list of signal names' >"$SCENE/riddle"
  read -r builtin option phrase <"$SCENE/riddle"
  note builtin "$builtin"
  note option "$option"
  {
    echo "$builtin"
    shuf -n 5 -e arch groups hostid nproc sync tty uname whoami
  } | sort >"$SCENE/commands"

  {
    say "$(gettext "Which of the six commands is built into the shell?")"
    sed 's/^/  /' "$SCENE/commands"
    say "$(gettext "And which of its options does its help describe with these words?")"
    echo "  $phrase"
  } >"$(gettext "riddle")"
  remember "$(gettext "riddle")"
)
_mission_init
