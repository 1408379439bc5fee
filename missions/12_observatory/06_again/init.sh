_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  copy_bin "$MISSION_DIR/tools/develop" "$GSH_BIN/develop"
  copy_bin "$MISSION_DIR/tools/please" "$GSH_BIN/please"
  new_scene || return 0

  cd "$(fresh_room Keep/Observatory)"
  blank="$(gettext "All grey. This plate has not been developed.")"
  darkroom="$PWD/$(gettext "Darkroom")"
  name="$(gettext "plate")"
  series=$(between 1000 9999)
  # Names that part ways several times, so that even Tab is slow.
  for shelf in 1 2; do
    mkdir -p "$darkroom/${series}_$shelf"
    for ending in N_30s N_60s S_30s S_60s; do
      plate=$darkroom/${series}_$shelf/${name}_${series}_$ending
      printf '%s\n' "$blank" >"$plate"
      printf '%s\n' "$plate"
    done
  done >"$SCENE/plates"

  plate=$(shuf -n 1 "$SCENE/plates")
  note plate "$plate"
  note star "$(word)"
  say "$(gettext "The comet should be on %s")" "${plate#"$PWD"/}" >"$(gettext "note")"
  remember "$(gettext "note")"
)
_mission_init
