_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../../10_office/00_fleet/fleet.sh"
  cd "$(fresh_room Keep/Lantern)" || return
  copy_bin "$MISSION_DIR/tools/hail" "$PWD/$(gettext "hail")"
  copy_bin "$MISSION_DIR/tools/flare" "$PWD/$(gettext "flare")"

  for first in bella santa; do
    boats 15 | sed "s/^/$first /"
  done | shuffled | tee "$SCENE/boats" >"$(gettext "fleet")"
  shuffled <"$SCENE/boats" | sed -n "1,$(between 7 11)p" >"$SCENE/silent"
  touch "$SCENE/flares"
  remember ./*
)
_mission_init
