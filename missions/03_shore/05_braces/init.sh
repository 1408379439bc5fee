_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Shore/Reef)"
  count=$(between 21 39)
  note count "$count"
  for bird in "$(gettext "Tern")" "$(gettext "Puffin")"; do
    say "$(gettext "Wanted: nests %s to %s")" "${bird}_1" "${bird}_$count"
    seq -f "${bird}_%g" "$count" >>"$SCENE/nests"
  done >"$(gettext "petition")"
)
_mission_init
