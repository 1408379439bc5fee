_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ferry=$(place Harbour/Ferry)
  hold=$ferry/$(gettext "Hold")
  [ ! -f "$hold" ] || spoil "$(gettext "Your Hold is a file: mv renamed something, since there was no directory yet. Make it first.")"
  [ -d "$hold" ] || fail "$(gettext "There is no %s in %s yet.")" "$(gettext "Hold")" "$(shown "$ferry")"

  for name in "$(gettext "flour")" "$(gettext "lemons")"; do
    from=$(find "$ferry" -name "$name" ! -path "$hold/$name" | head -n 1)
    [ -n "$from" ] || from=$ferry/$name
    expect_moved "$name" "${from%/*}" "$hold"
  done

  found=$(find_thing "$(gettext "puddle")")
  [ -z "$found" ] || fail "$(gettext "This still has to be removed: %s")" "$(shown "$found")"

  found=$(find_thing "$(gettext "rag")")
  [ -n "$found" ] || spoil %s "$(remark lost "$(gettext "rag")")"
  if [ -e "$ferry/$(gettext "Deck")/$(gettext "rag")" ] || ! is_thing "$ferry/$(gettext "Deck")/$(gettext "flag")" "$(gettext "rag")"; then
    fail "$(gettext "The rag must be renamed flag, and stay on the Deck.")"
  fi
)
_mission_check
