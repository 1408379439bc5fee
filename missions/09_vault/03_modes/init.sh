_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Keep/Vault)"
  say "$(gettext "Pearls: do not ask.")" >"$(gettext "accounts")"
  say "$(gettext "Closed at high tide.")" >"$(gettext "notice")"
  cat >"$(gettext "bell")" <<'END'
#!/bin/sh
echo 'Ding, dong!'
[ -x "$0" ] && touch "$GSH_TMP/scene/rung"
END
  chmod "$(pick 600 640 400 440)" "$(gettext "accounts")"
  chmod "$(pick 644 664 444)" "$(gettext "notice")"
  chmod "$(pick 700 750 755 550)" "$(gettext "bell")"
  stat -c '%A %n' "$(gettext "accounts")" "$(gettext "notice")" "$(gettext "bell")" | tee "$SCENE/rules" >"$(gettext "rules")"
  chmod 666 "$(gettext "accounts")" "$(gettext "notice")" "$(gettext "bell")"
)
_mission_init
