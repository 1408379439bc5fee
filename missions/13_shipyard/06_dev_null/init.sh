_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Harbour/Shipyard)" || return
  sawmill="$(gettext "sawmill")"
  sacks="$(gettext "Sacks")"
  dust="$(gettext "sawdust sawdust sawdust")"
  mkdir "$sacks"
  words 24 | sed "s|^|$sacks/|" >"$SCENE/sacks"
  # The first is the clogged one. Sorted, their dates do not give it away.
  sort "$SCENE/sacks" | while read -r sack; do
    printf '%s\n' "$dust" "$dust" "$dust" >"$sack"
  done

  read -r sack <"$SCENE/sacks"
  note clogged "$PWD/$sack"
  say "$(gettext "Excuse me. %s is clogged.")" "$sack" >"$SCENE/whisper"
  cat >"$sawmill" <<'END'
#!/bin/sh
roar() { seq "$1" "$2" | sed 's/^/BZZZZZZZZZZZZ /'; }
roar 1 1200
if grep -qs . "$(cat "$GSH_TMP/scene/clogged")"; then
  cat "$GSH_TMP/scene/whisper" >&2
fi
roar 1201 3000
END
  chmod +x "$sawmill"
  remember "$sawmill"
)
_mission_init
