_mission_init() (
  . "$MISSION_DIR/../../00_shared/scene.sh"
  new_scene || return 0

  . "$MISSION_DIR/../00_cases/cases.sh"
  cd "$(fresh_room Village/Watchhouse)" || return
  tickets="$(gettext "tickets.csv")"
  crate=$(between 12 28)
  count=$(between 480 540)
  generate -v crate="$crate" -v count="$count" -v tickets="$tickets" -v draft="$(gettext "by_pablo")" \
    -v fish="$(gettext "cod herring mackerel sardine sole tuna hake plaice")" -v crates="$(gettext "crates")" \
    -v header="$(gettext "ticket,boat,fish,weight")" -v subtotal="$(gettext "subtotal")"
  chmod a-w "$tickets"
  {
    say "$(gettext "Fish is weighed in kg or counted in crates. A crate holds %s kg.")" "$crate"
    say "$(gettext "The scales printed %s tickets, each with its own number. Some were typed in more than once.")" "$count"
    say "$(gettext "A line without a ticket number is not a ticket.")"
  } >"$(gettext "notes")"
)
_mission_init
