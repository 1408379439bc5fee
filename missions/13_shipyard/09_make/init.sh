_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Harbour/Shipyard)" || return
  boat="$(gettext "boat")"
  hull="$(gettext "hull")"
  sail="$(gettext "sail")"
  planks="$(gettext "planks")"
  canvas="$(gettext "canvas")"
  flag="$(gettext "flag")"
  patch="$(gettext "name.patch")"
  {
    printf '# %s\n' "$(gettext "Each rule: what to make, a colon, what it is made from. Below, after a Tab: how.")"
    printf '\n%s: %s\n\t%s\n' \
      "$boat" "$hull $sail" "cat $hull $sail > $boat" \
      "$hull" "$planks" "sort -t , -k 2,2 -n $planks > $hull" \
      "$sail" "$canvas" "tr a-z A-Z < $canvas > $sail"
  } >Makefile

  words 5 | awk -v seed="$(RANDOM)" 'BEGIN { srand(seed) } { print $0 "," (50 + int(rand() * 400)) }' >"$planks"
  thing "$flag" "$(gettext "A golden beaver, on blue.")"
  note name "$(word)"
  echo "$(gettext "name on the sail:") ..." >"$canvas"
  echo "$(gettext "name on the sail:") $(noted name)" >"$SCENE/wanted"
  diff -u --label "$canvas" --label "$canvas" "$canvas" "$SCENE/wanted" >"$patch"
  remember "$planks" "$canvas" "$patch"
)
_mission_init
