_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  room=$(fresh_room Keep/Archive)

  # The answer is somewhere in the second volume, and every lighting after it fails.
  words 1500 | awk -v seed="$(RANDOM)" -v answer="$(between 600 900)" \
    -v entry="$(gettext "night %s: %s, setting %s")" \
    -v tasks="$(gettext "lighting") $(gettext "cleaning repair painting")" \
    -v failed="$(gettext "failed")" '
    BEGIN { srand(seed); count = split(tasks, task) }
    {
      kind = NR == answer ? 1 : NR == 1500 ? 2 : 1 + int(rand() * count)
      fails = kind == 1 && NR >= answer ? NR > answer : rand() < 0.4
      printf entry "\n", NR, task[kind] (fails ? ", " failed : ""), $0
    }' >"$SCENE/log"
  split -l 500 -a 1 --numeric-suffixes=1 "$SCENE/log" "$room/$(gettext "volume")"
  note setting "$(grep "$(gettext "lighting")" "$SCENE/log" | grep -v "$(gettext "failed")" | sed -n '$s/.* //p')"
)
_mission_init
