cd "$(place Keep/Office)"
noted at_sea | sed 's/^/ /' >"$(gettext "roll")"
gsh assert check false

(
  names() { grep -E "$1" "$(gettext "gate")" | cut -d , -f 3 | tr '[:upper:]' '[:lower:]' | sort -u; }

  # With the gulls' lines.
  names "$(gettext "BACK")" >b
  names "$(gettext "OUT")" | comm -23 - b >"$(gettext "roll")"
  gsh assert check false

  # Every boat that went out.
  names "^[0-9].*$(gettext "OUT")" >"$(gettext "roll")"
  gsh assert check false

  noted at_sea | sort -r >"$(gettext "roll")"
  gsh assert check false

  noted at_sea | sed p >"$(gettext "roll")"
  gsh assert check false

  names "$(gettext "BACK")" >b
  names "^[0-9].*$(gettext "OUT")" | comm -23 - b >"$(gettext "roll")"
  gsh assert check true
)

# The boats that earlier missions left at sea are on the roll.
gsh assert test "$(noted at_sea | grep -cxFf "$GSH_TMP/stranded")" -eq 7
