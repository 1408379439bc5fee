_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  gate=$(place Keep/Vault)/$(gettext "Gate")
  room=$(noted room)
  [ -d "$gate" ] || spoil %s "$(remark lost "$(gettext "Gate")")"
  [ -x "$gate" ] || fail "$(gettext "The Gate is still locked: entering a directory takes x.")"
  [ -d "$room" ] || spoil %s "$(remark lost "${room##*/}")"
  [ -r "${room%/*}" ] || fail "$(gettext "The Gallery is still dark: listing a directory takes r.")"
  [ ! -e "$room/$(gettext "cobweb")" ] || fail "$(gettext "The cobweb is still there: removing a file takes w on its directory.")"
)
_mission_check
