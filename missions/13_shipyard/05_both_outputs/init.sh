_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Harbour/Shipyard)" || return
  mallet="$(gettext "mallet")"
  # Each line starts with the number of its output. One plank in every four is rotten.
  words 20 | awk -v seed="$(RANDOM)" -v knock="$(gettext "Knock on plank")" -v creak="$(gettext "CREAK! That one is rotten.")" '
    BEGIN { srand(seed) }
    NR % 4 == 1 { rotten = NR + int(rand() * 4) }
    { print 1, knock, $0 }
    NR == rotten { print 2, creak }' >"$SCENE/sounds"

  cat >"$mallet" <<'END'
#!/bin/sh
while read -r output sound; do
  echo "$sound" >&"$output"
done <"$GSH_TMP/scene/sounds"
END
  chmod +x "$mallet"
  remember "$mallet"
)
_mission_init
