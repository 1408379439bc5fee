# shellcheck shell=bash
_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../../17_chartroom/00_git/git.sh"
  cd "$(fresh_room Harbour/Guild)" || return
  depths="$(gettext "depths")"
  again="$(gettext "Measure the depths again")"
  mapfile -t lines < <(soundings 11)
  ours=("${lines[@]:0:10}")
  theirs=("${lines[@]}")
  safe=("${lines[@]}")

  # Each side has the smaller depth in one of the two conflicts.
  first=$(pick 1 7)
  second=$((8 - first))
  ours[first]=$(deepened "${lines[first]}" -6)
  theirs[first]=$(deepened "${lines[first]}" -2)
  ours[second]=$(deepened "${lines[second]}" 3)
  theirs[second]=$(deepened "${lines[second]}" -4)
  safe[first]=${ours[first]}
  safe[second]=${theirs[second]}
  printf '%s\n' "${safe[@]}" >"$SCENE/safe"
  {
    commit main Tilda "$(gettext "Begin the pilot book")"
    put "$depths" "${lines[@]:0:10}"
    commit tilda Tilda "$again" 1
    put "$depths" "${theirs[@]}"
    commit main Bernard "$again"
    put "$depths" "${ours[@]}"
  } | new_repository
)
_mission_init
