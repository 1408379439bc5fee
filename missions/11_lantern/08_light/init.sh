_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../../10_office/00_fleet/fleet.sh"
  . "$MISSION_DIR/night.sh"

  if new_scene; then
    # The game's end starts this mission again, and must not cost the player the script.
    script=$(place Keep/Lantern)/$(gettext "light")
    [ ! -f "$script" ] || mv "$script" "$SCENE/script"
    fresh_room Keep/Lantern >/dev/null
    [ ! -f "$SCENE/script" ] || mv "$SCENE/script" "$script"
    lay_out_night "$SCENE/rehearsal" 6 bella
    copy_bin "$MISSION_DIR/tools/lantern" "$SCENE/lantern"
  fi

  # The controls come back after each check, so that losing one never costs the script.
  mkdir -p "$(place Keep/Lantern)"
  cd "$(place Keep/Lantern)" || return
  control() {
    # shellcheck disable=SC2016
    printf '#!/bin/sh\nexec "$GSH_TMP/scene/lantern" %s "$@"\n' "$1" >"$2"
    chmod +x "$2"
  }
  control barrel "$(gettext "barrel")"
  control burner "$(gettext "burner")"
  control hail "$(gettext "hail")"
  control beam "$(gettext "beam")"
  control flare "$(gettext "flare")"
  cp "$SCENE/rehearsal/boats" "$(gettext "fleet")"
)
_mission_init
