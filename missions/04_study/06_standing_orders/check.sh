_mission_check() (
  # Taken first, because scene.sh forgets the player's aliases.
  aliases=$(alias)
  . "$MISSION_DIR/../../00_shared/scene.sh"

  name="$(gettext "weigh")"
  orders=$GSH_HOME/.keeprc

  # tomorrow COMMAND: runs it in a shell that knows the alias from the file alone.
  tomorrow() (
    eval "$aliases"
    unalias "$name"
    cd "$SCENE/things"
    # shellcheck disable=SC1090
    . "$orders" >/dev/null 2>"$SCENE/errors"
    eval "$1"
  ) </dev/null 2>/dev/null

  [ ! -d "$orders" ] || fail "$(gettext "Your ~/.keeprc is a directory, and must be a file. Remove it with rm -r, then use nano.")"
  if ! grep -qs "^[^#]*$name" "$orders"; then
    saved=$(made f | while IFS= read -r path; do ! grep -qs "^[^#]*alias  *$name" "$path" || echo "$path"; done | head -n 1)
    [ -z "$saved" ] || fail "$(gettext "You saved your line in %s. It belongs in ~/.keeprc: mind the ~/ and the dot.")" "$(shown "$saved")"
    case $aliases in
      *"alias $name="*) fail "$(gettext "Your shell knows %s, but will forget it tonight: the line is not saved in ~/.keeprc.")" "$name" ;;
      *) fail "$(gettext "No line of ~/.keeprc defines %s. Mind the ~/ and the dot, and do not start the line with #.")" "$name" ;;
    esac
  fi
  if [ -z "$(tomorrow "alias $name")" ] || [ -s "$SCENE/errors" ]; then
    cat "$SCENE/errors"
    fail "$(gettext "The shell stumbles on ~/.keeprc. Write the line as you would type it: alias %s='COMMAND'")" "$name"
  fi

  # The study has no such file.
  : >"$SCENE/things/bookmark"
  tomorrow "$name" >"$SCENE/listing"
  order=$(grep -ow -e atlas -e "$(gettext "manual")" -e "$(gettext "poems")" "$SCENE/listing" | xargs)
  [ -n "$order" ] || fail "$(gettext "%s lists nothing. Try its command alone in the study.")" "$name"
  grep -qw bookmark "$SCENE/listing" ||
    fail "$(gettext "%s does not list the room that you are in. Give ls its options, and no path.")" "$name"
  [ "$order" = "$(gettext "manual") atlas $(gettext "poems")" ] ||
    fail "$(gettext "%s does not put the biggest file first.")" "$name"
  grep -q -e "-[r-][w-][x-].*atlas" "$SCENE/listing" ||
    fail "$(gettext "The details are missing. %s needs the long listing too, which shows each file's size and date.")" "$name"
  grep -q -e "-[r-][w-][x-].*[0-9][Kk] .*atlas" "$SCENE/listing" ||
    fail "$(gettext "The sizes are still long numbers. Search man ls for the word human.")"
)
_mission_check
