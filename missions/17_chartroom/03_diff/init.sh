# shellcheck shell=bash
_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_git/git.sh"
  cd "$(fresh_room Keep/Chartroom)" || return
  mapfile -t charts < <(printf '%s\n' "$(gettext "bay")" "$(gettext "channel")" "$(gettext "lagoon")" "$(gettext "reef")" "$(gettext "strait")" | shuffled)
  mapfile -t lines < <(soundings 20)
  {
    commit main Ines "$(gettext "Draw the first charts")"
    for i in 0 1 2 3 4; do put "${charts[i]}" "${lines[@]:i*4:4}"; done
  } | new_repository || return

  shallower=$(between 2 3)
  for i in 0 1 2 3 4; do
    metres=$(between 2 8)
    [ "$i" -ge "$shallower" ] || metres=-$metres
    line=$((i * 4 + i % 4))
    lines[line]=$(deepened "${lines[line]}" "$metres")
    printf '%s\n' "${lines[@]:i*4:4}" >"${charts[i]}"
  done
  remember "${charts[@]}"
  note shallower "${charts[*]:0:shallower}"
  note deeper "${charts[*]:shallower}"
)
_mission_init
