_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Shore/Wreck)" || return
  charts="$(gettext "Charts")"
  spares="$(gettext "Spares")"
  mkdir "$charts" "$spares"
  words 14 | sed "s|^|$charts/|" >"$SCENE/charts"
  read -r damaged <"$SCENE/charts"
  note damaged "$damaged"

  # Each chart has twelve depths. The damaged one and the spares differ from the true one
  # in a single depth, and all are written in the order of their names: dates tell nothing.
  sort "$SCENE/charts" | awk -v seed="$(RANDOM)" -v damaged="$damaged" -v scene="$SCENE" -v spare="$spares/$(gettext "spare")" '
    function draw(file, chart, flaw, i) {
      for (i = 1; i <= 12; i++) printf "%d%s", depth[chart, i] + (i == flaw), (i % 4 ? " " : "\n") >file
      close(file)
    }
    BEGIN { srand(seed) }
    {
      for (i = 1; i <= 12; i++) depth[$0, i] = 100 + 2 * int(rand() * 450)
      draw($0, $0, $0 == damaged ? 12 : 0)
    }
    END {
      draw(scene "/true", damaged, 0)
      draw(scene "/flawed", damaged, 12)
      twin = 1 + int(rand() * 9)
      for (n = 1; n <= 9; n++) draw(spare n, damaged, n == twin ? 0 : n)
    }'

  sum=$(sha256sum <"$SCENE/true")
  sha256sum "$charts"/* | sed "s|.*  $damaged\$|${sum%% *}  $damaged|" >SHA256SUMS
  remember SHA256SUMS
)
_mission_init
