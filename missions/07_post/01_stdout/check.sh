_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  room=$(place Village/Post)
  name="$(gettext "manifest")"
  manifest=$room/$name

  [ ! -d "$manifest" ] || fail "$(gettext "%s is a directory. Remove it with rm -r: the sign > makes the file by itself.")" "$name"
  if [ ! -f "$manifest" ]; then
    stray=$(find "$GSH_HOME" -name "$name" 2>/dev/null | head -n 1)
    [ -z "$stray" ] || fail "$(gettext "Your list is in %s. Pablo looks for it in %s.")" "$(shown "$stray")" "$(shown "$manifest")"
    fail "$(gettext "There is no file %s yet.")" "$(shown "$manifest")"
  fi
  [ -s "$manifest" ] || fail "$(gettext "The file is empty: the command before the > showed nothing, or only an error.")"
  ! grep -qwF -f "$SCENE/letters" "$manifest" ||
    fail "$(gettext "There are letters on your list. Pablo wants the parcels only.")"

  # Any order and any style of listing will do, colours included.
  listed=$(grep -oF -f "$SCENE/parcels" "$manifest" | sort -u | wc -l)
  [ "$listed" != 0 ] || fail "$(gettext "There is no parcel on your list. Did you list the post office, instead of its directory %s?")" "$(gettext "Parcels")"
  [ "$listed" = 50 ] || fail "$(gettext "Your list has %s of the 50 parcels.")" "$listed"
)
_mission_check
