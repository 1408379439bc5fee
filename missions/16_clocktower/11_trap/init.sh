_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  . "$MISSION_DIR/cuckoo.sh"
  new_scene || return 0

  open_tower
  hatch '' 'sleep 1'
  words 5 >"$(gettext "songs")"
  : >"$(gettext "silence")"
  draft="$(gettext "draft")"
  start_script "$(gettext "concert")" <<END
set -e
$draft=$draft.tmp
echo "$draft: \$$draft"
sort "\$1" > "\$$draft"
./$cuckoo "\$$draft"
rm "\$$draft"
END
)
_mission_init
