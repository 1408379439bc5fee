_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Keep/Vault)"
  note crate "$(gettext "Crate")_$(between 1 5)"
  words 30 >"$SCENE/names"
  for crate in $(seq -f "$(gettext "Crate")_%g" 5); do
    mkdir -p "$crate/$(gettext "Straw")"
    size=$(between 10 40)
    [ "$crate" != "$(noted crate)" ] || size=$(between 70 90)
    head -c "${size}K" /dev/zero >"$crate/$(gettext "Straw")/$(gettext "ballast")"

    # Each crate holds one picture, of a single pixel, and five texts. Every name lies.
    read -r name
    printf 'GIF89a\001\000\001\000\200\000\000\000\000\000\377\377\377,\000\000\000\000\001\000\001\000\000\002\002D\001\000;' >"$crate/$name.$(pick mp3 pdf zip)"
    if [ "$crate" = "$(noted crate)" ]; then
      note picture "$(basename "$crate/$name".*)"
      note name "$name"
    fi
    for suffix in gif gif mp3 pdf zip; do
      read -r name
      echo "I.O.U. one herring, signed by $name" >"$crate/$name.$suffix"
    done
  done <"$SCENE/names"
)
_mission_init
