_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Harbour/Shipyard)" || return
  old="$(gettext "old.txt")"
  new="$(gettext "new.txt")"
  # Marisa's notes are more than three lines from any change, so the patch always fits.
  awk -v seed="$(RANDOM)" -v old="$old" -v new="$new" -v wanted="$SCENE/wanted" \
    -v rib="$(gettext "rib")" -v note="$(gettext "Marisa: leave room here for a soup pot!")" '
    BEGIN {
      srand(seed)
      for (i = 0; i < 3; i++) changed[5 + 14 * i + int(rand() * 5)] = 1
      for (i = 1; i <= 42; i++) {
        size = 100 + int(rand() * 300)
        print rib, i ":", size, "cm" >old
        print rib, i ":", size, "cm" >"marisa.txt"
        if (i in changed) size += 5 + int(rand() * 40)
        print rib, i ":", size, "cm" >new
        print rib, i ":", size, "cm" >wanted
        if (i % 14 == 0) { print note >"marisa.txt"; print note >wanted }
      }
    }'
  remember "$old" "$new" marisa.txt
)
_mission_init
