_mission_check() (
  # Taken first, because scene.sh forgets the player's aliases.
  aliases=$(alias)
  . "$MISSION_DIR/../../00_shared/scene.sh"

  name="$(gettext "tide")"
  room=$(place Keep/Study)
  table=$room/$(gettext "table")

  # works_from DIRECTORY: whether the alias shows the table from there.
  works_from() (
    cd "$1" && eval "$aliases" || return
    eval "$name" </dev/null 2>&1 | grep -qF -f "$SCENE/table"
  )

  cmp -s "$table" "$SCENE/table" || spoil "$(gettext "%s has been moved or changed.")" "$(shown "$table")"
  if ! definition=$(printf '%s\n' "$aliases" | grep "^alias $name="); then
    other=$(printf '%s\n' "$aliases" | sed -n 's/^alias \([^=]*\)=.*/\1/p' | resembling "$name")
    [ -z "$other" ] || fail "$(gettext "Your alias is called %s, and it must be %s. Mind the spelling and the capitals.")" "$other" "$name"
    fail "$(gettext "There is no alias called %s yet. When you define it, put no space around the = sign.")" "$name"
  fi
  works_from "$SCENE/things" && return

  say %s "$definition"
  if works_from "$room" || works_from "$GSH_HOME" || works_from "$room/.."; then
    fail "$(gettext "This works from one room only, because the path is relative. Start it with ~/ instead.")"
  fi
  case $definition in
    "alias $name='cat'") fail "$(gettext "The alias stops at the first space. Put the whole command between quotes.")" ;;
    *) fail "$(gettext "This does not show what is in %s. Try the command alone first, then make it an alias.")" "$(shown "$table")" ;;
  esac
)
_mission_check
