_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  cd "$(fresh_room Harbour/Shipyard)" || return
  unset ZIPOPT ZIP
  plans="$(gettext "Plans")"
  hull="$(gettext "Hull")"
  keel="$(gettext "keel")"
  ribs="$(gettext "ribs")"
  sails="$(gettext "sails")"
  mark="#$(random_string 8)"
  note mark "$mark"
  words 12 | sort >"$SCENE/boats"
  sed "s|.*|$plans/&/$hull|" "$SCENE/boats" | xargs mkdir -p
  while read -r boat; do
    for part in "$sails" "$hull/$keel" "$hull/$ribs"; do
      echo "$boat $part $mark" >"$plans/$boat/$part"
    done
  done <"$SCENE/boats"

  boat=$(sed -n "$(between 1 12)p" "$SCENE/boats")
  note boat "$boat"
  say "$(gettext "Dear Tibor, I must have a boat like yours. Please send me all the plans of the %s")" "$boat" >"$(gettext "letter")"
  say "$(gettext "It was bigger before it was compressed.")" >"$(gettext "biscuit")"
  zip -qm "$(gettext "order.zip")" "$(gettext "letter")" "$(gettext "biscuit")"
  remember "$(gettext "order.zip")"
)
_mission_init
