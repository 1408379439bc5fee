_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Shore/Pools)"
  mkdir "$(gettext "Net")"
  cd "$(gettext "Net")"
  fish=$(gettext "fish")
  { seq -f "${fish}_%g" "$(between 1 2)" 2 9 && seq -f ".${fish}_%g" 2 3 9; } | scatter small
  { seq -f "${fish}_%g" "$(between 10 14)" 5 99 && seq -f ".${fish}_%g" 11 13 99; } | scatter big
  printf '%s\n' "${fish}_x" "${fish}_z" "${fish}_xx" "${fish}_7z" ".${fish}_y" | scatter toys
)
_mission_init
