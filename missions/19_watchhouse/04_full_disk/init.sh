_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_cases/cases.sh"
  . "$MISSION_DIR/recorders.sh"
  recorder="$(gettext "recorder")"

  if new_scene; then
    end_recorders KILL
    cd "$(fresh_room Village/Watchhouse)" || return
    generate -v disk="$(gettext "Disk")" -v settings="$(gettext "Settings")" -v output="$(gettext "output")" \
      -v shelves="$(gettext "Tides Wind Rain Fog")" -v gull="$(gettext "ERROR gull on the instrument")" \
      -v complaint="$(gettext "ERROR the buoy does not answer, trying again")"
    xargs cksum <"$SCENE/records" >"$SCENE/sums"
    cp "$MISSION_DIR/recorder" "$SCENE/$recorder"
    chmod +x "$SCENE/$recorder"
    printf '%s\n' \
      "$(gettext "Every recorder is the same program, started with the name of a file in Settings. It reads that file once, when it starts.")" \
      "$(gettext "In those files, a line that begins with # is ignored.")" \
      "$(gettext "A list of processes can show whole command lines: its manual calls that the full format.")" \
      "$(gettext "A sound recorder keeps only its latest reading. The odd gull is normal.")" \
      "$(gettext "Pablo has been tidying: whenever a file got too big, he moved it somewhere else, under another name.")" >"$(gettext "notes")"
  fi

  # A saved game keeps files but not processes: the recorders start again over the player's work.
  if [ -n "$(recorders)" ]; then
    hush 3
    return
  fi
  hush 0
  room=$(place Village/Watchhouse)
  cd "$SCENE" || return
  while read -r role settings file; do
    COMPLAINT=
    if [ "$role" = runaway ]; then
      [ ! -e "ended.$settings" ] || continue
      COMPLAINT="$(gettext "ERROR the buoy does not answer, trying again")"
    fi
    (COMPLAINT=$COMPLAINT OUTPUT=$room/$file "./$recorder" "$settings" </dev/null 2>/dev/null &) | cat
  done <recorders
)
_mission_init
