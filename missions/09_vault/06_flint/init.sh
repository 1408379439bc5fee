_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Keep/Vault)"
  mkdir "$(gettext "Safe")"
  cd "$(gettext "Safe")"
  names=$(words 8)
  for name in $names; do
    say "$(gettext "Only a receipt.")" >"$name"
  done
  note bundle "$PWD/$name"
  thing "$(gettext "flint")" "$(gettext "It has lit the Lantern for a hundred years.")"
  tar -czf "$name" --mode=044 --remove-files "$(gettext "flint")"
  chmod 000 ./* .
)
_mission_init
