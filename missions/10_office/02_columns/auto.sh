cd "$(place Keep/Office)"
join -t , "$(gettext "fleet")" "$(gettext "captains")" | cut -d , -f 2,4 >"$(gettext "crews")"
paste -d , "$(gettext "crews")" "$(gettext "lamps")" >"$(gettext "signals")"
gsh check
