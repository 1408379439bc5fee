_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Harbour/Beach)"
  set -- "$(gettext "Canoe")" "$(gettext "Dinghy")" "$(gettext "Raft")"
  for boat; do
    mkdir "$boat"
    say "$(gettext "Sand, and more sand.")" >"$boat/$(gettext "sand")"
  done
  thing "$(pick "$@")/$(gettext "spyglass")" "$(gettext "Far out at sea: sails.")"
)
_mission_init
