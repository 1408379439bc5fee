_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  ferry=$(place Harbour/Ferry)
  hold=$ferry/$(gettext "Hold")
  [ ! -f "$hold" ] || spoil "$(gettext "Your Hold is a file: mv renamed something, since there was no directory yet. Make it first.")"
  expect_unharmed "$hold" "$(gettext "flour")" "$(gettext "lemons")" "$(gettext "rag")"
  mind_misbuilt "$hold"
  [ -d "$hold" ] || fail "$(gettext "There is no %s in %s yet.")" "$(gettext "Hold")" "$(shown "$ferry")"

  for name in "$(gettext "flour")" "$(gettext "lemons")"; do
    from=$(find "$ferry" -name "$name" ! -path "$hold/$name" | head -n 1)
    [ -n "$from" ] || from=$ferry/$name
    expect_moved "$name" "${from%/*}" "$hold"
  done

  found=$(find_thing "$(gettext "puddle")")
  [ -n "$found" ] || found=$(find "$ferry" -name "$(gettext "puddle")" | head -n 1)
  [ -z "$found" ] || fail "$(gettext "This still has to be removed: %s")" "$(shown "$found")"

  deck=$ferry/$(gettext "Deck")
  rag="$(gettext "rag")"
  if is_thing "$deck/$(gettext "flag")" "$rag"; then
    [ ! -e "$deck/$rag" ] || fail %s "$(remark copied "$rag" "$(shown "$deck")")"
  else
    is_thing "$deck/$rag" || say "$(gettext "The rag has become %s.")" "$(shown "$(whereabouts "$rag" | head -n 1)")"
    fail "$(gettext "The rag must be renamed flag, and stay on the Deck.")"
  fi
)
_mission_check
