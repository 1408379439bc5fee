_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  . "$MISSION_DIR/../00_bench/bench.sh"
  new_scene || return 0

  open_tower
  # shellcheck disable=SC2046
  set -- $(words 3)
  printf '%s %s\n' "$(between 11 19)" "$1" "$(between 31 39)" "$2" "$(between 21 29)" "$3" >"$(gettext "weights")"

  total="$(gettext "total")"
  typo="$(gettext "totla")"
  name="$(gettext "name")"
  heaviest="$(gettext "heaviest")"
  start_script "$(gettext "weigh")" <<END
$total=0
max=0
while read -r kg $name; do
  $(pick "$total=\$(($typo + kg))" "$typo=\$(($total + kg))")
  if [ $(pick "\"\$kg\" -lt \"\$max\"" "\"\$max\" -gt \"\$kg\"") ]; then
    max=\$kg
    $heaviest=$name
  fi
done < "\$1"
echo "\$$total"
echo "\$$heaviest"
END
)
_mission_init
