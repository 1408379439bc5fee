_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Village/Post)"
  sealed="$(gettext "Seal: ISAURE. Fleet safe. Home tonight. Keep the light burning.")"
  plain="$(gettext "Lovely weather. Wish you were here.")"

  # Sacks within sacks, so that no single pattern of the shell reaches every letter.
  words 153 | awk -v seed="$(RANDOM)" -v sack="$(gettext "Sack")" '
    BEGIN { srand(seed) }
    {
      for (depth = int(rand() * 3); depth >= 0; depth--) printf "%s%d/", sack, 1 + int(rand() * 3)
      print
    }' >"$SCENE/paths"
  sed 's|/[^/]*$||' "$SCENE/paths" | sort -u | xargs mkdir -p

  # The letter is written at a random turn, so that its date does not give it away.
  note letter "$(head -n 150 "$SCENE/paths" | shuf -n 1).txt"
  letter=$(noted letter)
  note name "$(basename "$letter" .txt)"
  head -n 150 "$SCENE/paths" | while read -r path; do
    case $path.txt in
      "$letter") printf '%s\n' "$sealed" ;;
      *) printf '%s\n' "$plain" ;;
    esac >"$path.txt"
  done
  tail -n 3 "$SCENE/paths" | while read -r path; do
    say "$(gettext "Seal: ISAURE. Do not forget to water the cactus.")" >"$path.old"
  done
  printf '%s\n' "$plain" >"$(dirname "$(head -n 1 "$SCENE/paths")")/ISAURE.txt"
)
_mission_init
