_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Harbour/Shipyard)" || return
  sheds="$(gettext "Sheds")/$(gettext "shed")"
  shelf="$(gettext "shelf")"
  for shed in 1 2 3; do
    set -- "$@" "$sheds $shed" "$sheds $shed/$shelf 1" "$sheds $shed/$shelf 2"
  done
  mkdir -p "$(gettext "Toolbox")" "$@"

  # Each directory gets two tools and a lunch.
  hammer="$(gettext "hammer")"
  saw="$(gettext "saw")"
  tool="$(gettext "tool")"
  sandwich="$(gettext "sandwich")"
  lunch="$(gettext "lunch")"
  shuf -i 10-99 -n $# | for directory; do
    read -r number
    printf '%s\n' "$directory/$hammer $number.$tool" "$directory/$saw $number.$tool" "$directory/$sandwich $number.$lunch"
  done >"$SCENE/all"
  command grep "[.]$tool\$" "$SCENE/all" | scatter go
  command grep "[.]$lunch\$" "$SCENE/all" | scatter stay
)
_mission_init
