_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Keep/Study)
  words 2 >"$SCENE/words"
  note old "$(head -n 1 "$SCENE/words")"
  note new "$(tail -n 1 "$SCENE/words")"

  say "$(gettext "Today's watchword is %s. Isaure")" "$(noted new)" >"$room/$(gettext "note")"
  tee "$SCENE/sheet" >"$room/$(gettext "duties")" <<EOF
$(gettext "DUTIES OF THE KEEP")
$(gettext "Watchword:") $(noted old)
$(gettext "Wind the clock.")
$(gettext "Do not feed the gulls.")
$(gettext "Light the Lantern before dark.")
$(gettext "On duty today (sign on the next line):")
EOF
)
_mission_init
