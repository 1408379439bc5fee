_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  room=$(place Keep/Study)
  sheet=$room/$(gettext "duties")

  [ ! -d "$sheet" ] || spoil "$(gettext "%s is now a directory. mkdir makes rooms; a text is a file, which nano opens or creates.")" "$(shown "$sheet")"
  [ -f "$sheet" ] || spoil "$(gettext "%s has gone.")" "$(shown "$sheet")"

  if cmp -s "$sheet" "$SCENE/sheet"; then
    stray=$(grep -rlsF -e "$(noted new)" "$GSH_HOME" | grep -vxF "$room/$(gettext "note")" | head -n 1)
    [ -z "$stray" ] || fail "$(gettext "You saved your text as %s. The sheet to change is %s.")" "$(shown "$stray")" "$(shown "$sheet")"
    fail "$(gettext "The sheet has not changed. In nano, save with Ctrl-O and Enter before you leave.")"
  fi

  grep -vF -e "$(noted old)" "$SCENE/sheet" >"$SCENE/duties"
  while read -r line; do
    grep -qF -e "$line" "$sheet" || spoil "$(gettext "This line of the sheet was lost or changed: %s")" "$line"
  done <"$SCENE/duties"

  grep -qiw -e "$(noted new)" "$sheet" ||
    fail "$(gettext "Today's watchword is not on the sheet. Compare it with Isaure's note, letter by letter.")"
  ! grep -qF -e "$(noted old)" "$sheet" ||
    fail "$(gettext "Yesterday's watchword, %s, is still on the sheet. Rub it out.")" "$(noted old)"
  grep -vF -f "$SCENE/duties" -e "$(noted new)" "$sheet" | grep -viF -e "$(noted new)" | grep -q '[^[:space:]]' ||
    fail "$(gettext "The watchword is right. Now sign: your name, on a line of its own at the end.")"
)
_mission_check
