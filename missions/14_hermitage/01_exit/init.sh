_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_vi/vi.sh"
  copy_bin "$MISSION_DIR/tools/knock" "$GSH_BIN/knock"
  sweep_swap_files
  new_scene || return 0

  cd "$(fresh_room Shore/Hermitage)"
  printf '%s\n' "$(gettext "The tide goes out, the tide comes in.")" "$(gettext "I would go too, but I am in.")" "" >"$(gettext "poem")"
  printf '%s\n' "$(gettext "VISITORS")" "$(gettext "1976: nobody. Since then: nobody.")" "" >"$(gettext "guestbook")"
  remember "$(gettext "poem")" "$(gettext "guestbook")"
)
_mission_init
