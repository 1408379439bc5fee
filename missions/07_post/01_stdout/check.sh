_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  room=$(place Village/Post)
  parcels="$(gettext "Parcels")"
  manifest=$room/$(gettext "manifest")

  # Any order and any style of listing will do, colours included.
  listed=$(grep -soF -f "$SCENE/parcels" "$manifest" | sort -u | wc -l)
  if [ "$listed" != 50 ]; then
    while read -r name; do
      [ -e "$room/$parcels/$name" ] || spoil %s "$(remark missing "$name" "$(shown "$room/$parcels")")"
    done <"$SCENE/parcels"
  fi

  [ ! -d "$manifest" ] || fail "$(gettext "%s is a directory. Remove it with rm -r: the sign > makes the file by itself.")" "${manifest##*/}"
  [ -e "$manifest" ] || expect_written "$manifest"
  [ -s "$manifest" ] || fail "$(gettext "The file is empty. It takes a command before the > that shows the names, and not an error.")"
  ! grep -qwF -f "$SCENE/letters" "$manifest" ||
    fail "$(gettext "There are letters on your list. Pablo wants the parcels only.")"

  [ "$listed" != 0 ] || fail "$(gettext "There is no parcel on your list. It must hold the names that ls %s shows.")" "$parcels"
  [ "$listed" = 50 ] || fail "$(gettext "Your list has %s of the 50 parcels.")" "$listed"
)
_mission_check
