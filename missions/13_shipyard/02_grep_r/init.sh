_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Harbour/Shipyard)" || return
  boats="$(gettext "Boats")"
  bow="$(gettext "Bow")"
  stern="$(gettext "Stern")"
  for boat in iris luna orion vega; do
    set -- "$@" "$boats/$boat/$bow" "$boats/$boat/$stern"
  done
  mkdir -p "$@"

  # 24 words name the files, the next one the bad batch, and the rest the good ones.
  words 60 >"$SCENE/words"
  batch=$(sed -n 25p "$SCENE/words")$(between 10 99)
  note line "$(between 15 55)"
  printf '%s\n' "$@" | awk -v seed="$(RANDOM)" -v bad="$batch" -v line="$(noted line)" \
    -v plank="$(gettext "plank")" -v batch="$(gettext "batch")" '
    NR == FNR { word[NR] = $0; next }
    { for (i = 0; i < 3; i++) { n++; file[n] = $0 "/" word[n] ".txt" } }
    END {
      srand(seed)
      wormy = 1 + int(rand() * n)
      for (f = 1; f <= n; f++) {
        for (i = 1; i <= 60; i++) {
          code = f == wormy && i == line ? bad : word[26 + int(rand() * 35)] (10 + int(rand() * 90))
          print plank, (1000 + int(rand() * 9000)) ",", batch, code >file[f]
        }
        close(file[f])
      }
      print file[wormy]
    }' "$SCENE/words" - >"$SCENE/file"

  say "$(gettext "The timber merchant is very sorry. There is woodworm in batch %s")" "$batch" >"$(gettext "warning")"
  remember "$(gettext "warning")" "$(noted file)"
)
_mission_init
