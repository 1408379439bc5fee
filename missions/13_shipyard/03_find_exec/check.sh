_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  cd "$(place Harbour/Shipyard)" || return
  box=$PWD/"$(gettext "Toolbox")"
  mark=$(noted mark)
  is_real() { [ -f "$1" ] && read -r line <"$1" && [ "$line" = "$mark" ]; }
  whereabouts() { find "$GSH_HOME" -type f -name "$1" -size +0 -print -quit 2>/dev/null | command grep .; }

  while read -r path; do
    [ ! -e "$path" ] || continue
    whereabouts "${path##*/}" >/dev/null || spoil %s "$(remark missing "${path##*/}" "${path%/*}")"
    fail "$(gettext "%s is no tool, and had to stay in %s. Put the test -name before -exec, or the command runs on everything. Move it back, or start again with gsh reset.")" "${path##*/}" "${path%/*}"
  done <"$SCENE/stay"

  left=0 moved=0
  while read -r path; do
    name=${path##*/}
    if is_real "$box/$name"; then
      [ ! -e "$path" ] || fail %s "$(remark copied "$name" "${path%/*}")"
      moved=1
    elif [ -e "$path" ]; then
      left=$((left + 1))
      example=$path
    else
      found=$(whereabouts "$name")
      is_real "$found" || spoil "$(gettext "Some tools are gone. If the last word of mv is not a directory that exists, each file is renamed to that word, and crushes the one before.")"
      fail %s "$(remark astray "$name" "$(shown "$found")" "$(shown "$box")")"
    fi
  done <"$SCENE/go"
  [ "$moved" = 1 ] || say "$(gettext "No tool has moved yet. The -exec part must end with a space, a backslash and a semicolon. With echo in it, the commands are only shown, not run.")"
  [ "$left" = 0 ] || fail "$(gettext "Tools still lying about: %s. One of them is %s. Its name has spaces, which trouble xargs but not -exec.")" "$left" "$example"
)
_mission_check
