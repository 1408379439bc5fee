cd "$(place Keep/Lantern)"
(
  gsh assert check false

  while read -r boat; do "./$(gettext "flare")" "$boat"; done <"$(gettext "fleet")"
  gsh assert check false

  while read -r boat; do "./$(gettext "hail")" "$boat" && "./$(gettext "flare")" "$boat"; done <"$(gettext "fleet")"
  gsh assert check false

  "./$(gettext "flare")" "$(noted boats | grep -vxF -e "$(noted silent)" | head -n 1)"
  gsh assert check false

  "./$(gettext "flare")" "$(noted silent | head -n 1)"
  gsh assert check false

  while read -r boat; do "./$(gettext "hail")" "$boat" || "./$(gettext "flare")" "$boat"; done <"$(gettext "fleet")"
  gsh assert check true
)
