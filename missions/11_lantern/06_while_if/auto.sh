cd "$(place Keep/Lantern)"
(
  while read -r boat; do
    if "./$(gettext "hail")" "$boat"; then echo "$boat"; else "./$(gettext "flare")" "$boat"; fi
  done <"$(gettext "fleet")"
)
gsh check
