_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  room=$(place Keep/Study)
  sheet=$room/$(gettext "duties")

  [ ! -d "$sheet" ] || spoil "$(gettext "%s is now a directory. mkdir makes rooms; a text is a file, which nano opens or creates.")" "$(shown "$sheet")"
  [ -f "$sheet" ] || spoil "$(gettext "%s has gone.")" "$(shown "$sheet")"

  [ -s "$sheet" ] || spoil %s "$(remark emptied "${sheet##*/}")"

  # mind_saved: ends the check if the last file that the player saved is not the sheet.
  mind_saved() {
    if [ -f "$SCENE/.laid" ]; then
      saved=$(made f | head -n 1)
    else
      saved=$(grep -rlsF -e "$(noted new)" "$GSH_HOME" | grep -vxF -e "$room/$(gettext "note")" -e "$sheet" | head -n 1)
    fi
    [ -z "$saved" ] || [ "$saved" = "$sheet" ] ||
      fail "$(gettext "You saved your text as %s. The sheet to change is %s.")" "$(shown "$saved")" "$(shown "$sheet")"
  }

  # unfinished FORMAT [ARGUMENT...]: like `fail`, and tells if the rest went into another file.
  unfinished() {
    say "$@"
    mind_saved
    remark kept
    exit 1
  }

  grep -rqsiF -e "$(noted new)" "$room" || spoil %s "$(remark lost "$(gettext "note")")"
  if cmp -s "$sheet" "$SCENE/sheet"; then
    mind_saved
    fail "$(gettext "The sheet has not changed. In nano, save with Ctrl-O and Enter before you leave. If the page was empty, the name or the room was wrong: open %s.")" "$(shown "$sheet")"
  fi

  grep -vF -e "$(noted old)" "$SCENE/sheet" >"$SCENE/duties"
  while read -r line; do
    grep -qF -e "$line" "$sheet" || spoil "$(gettext "This line of the sheet was lost or changed: %s")" "$line"
  done <"$SCENE/duties"

  if grep -qiF -e "$(noted new)" "$sheet"; then
    ! grep -qiF -e "$(noted old)" "$sheet" ||
      unfinished "$(gettext "Yesterday's watchword, %s, is still on the sheet. Rub it out.")" "$(noted old)"
  else
    for former in $(formerly new); do
      ! grep -qiw -e "$former" "$sheet" || fail %s "$(remark stale "$former")"
    done
  fi
  grep -qiw -e "$(noted new)" "$sheet" ||
    unfinished "$(gettext "Today's watchword is not on the sheet. Compare it with Isaure's note, letter by letter.")"
  grep -vF -f "$SCENE/duties" -e "$(noted new)" "$sheet" | grep -viF -e "$(noted new)" | grep -q '[^[:space:]]' ||
    unfinished "$(gettext "The watchword is right. Now sign: your name, on a line of its own at the end.")"
)
_mission_check
