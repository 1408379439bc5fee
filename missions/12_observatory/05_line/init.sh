_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  copy_bin "$MISSION_DIR/tools/aim" "$GSH_BIN/aim"
  new_scene || return 0

  fresh_room Keep/Observatory >/dev/null
  note numbers "$(shuf -i 1000-9999 -n 30 | paste -s -d ' ')"
)
_mission_init

# Outside the subshell, and at every start: the line must be one up arrow away.
# shellcheck disable=SC3044
history -r "$GSH_TMP/scene/numbers"
