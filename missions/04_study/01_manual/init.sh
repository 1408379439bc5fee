_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Keep/Study)

  # Each logbook is one line longer than the last. The heaviest is never the
  # first or the last by name, which could be found by luck.
  words 30 | sort >"$SCENE/names"
  heaviest=$(sed -n "$(between 5 25)p" "$SCENE/names")
  length=$(between 100 150)
  line=$(gettext "Lit the Lantern. Made tea.")
  entries=$(yes "$line" | head -n "$length")
  for name in $(grep -vx "$heaviest" "$SCENE/names" | shuf) "$heaviest"; do
    entries="$entries
$line"
    printf '%s\n' "$entries" >"$room/$name.log"
    [ -f "$SCENE/lightest" ] || note lightest "$name"
  done
  note heaviest "$heaviest"
)
_mission_init
