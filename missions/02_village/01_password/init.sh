_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Village/Inn)"
  words 2 | { read -r today && read -r old && note today "$today" && note old "$old"; }
  say "$(gettext "Chowder. Chowder with bread. Bread.")" >"$(gettext "menu")"
  say "$(gettext "The password was %s, until a gull overheard it. See the doormat.")" "$(noted old)" >"$(gettext "sign")"
  say "$(gettext "Wipe your feet, and say: %s")" "$(noted today)" >"$(gettext "doormat")"
)
_mission_init
