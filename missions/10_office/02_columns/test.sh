cd "$(place Keep/Office)"
noted signals | sed 's/,/, /g' >"$(gettext "signals")"
gsh assert check false

noted signals | sed 's/$/ /' >"$(gettext "signals")"
gsh assert check true

gsh assert check false

# Pasted where a join is needed.
paste -d , "$(gettext "fleet")" "$(gettext "captains")" | head -n 24 | cut -d , -f 2,5 >"$(gettext "crews")"
paste -d , "$(gettext "crews")" "$(gettext "lamps")" >"$(gettext "signals")"
gsh assert check false

# The wrong column.
join -t , "$(gettext "fleet")" "$(gettext "captains")" | cut -d , -f 2,3 >"$(gettext "crews")"
gsh assert check false

# A tab instead of a comma.
join -t , "$(gettext "fleet")" "$(gettext "captains")" | cut -d , -f 2,4 >"$(gettext "crews")"
paste "$(gettext "crews")" "$(gettext "lamps")" >"$(gettext "signals")"
gsh assert check false

join -t , "$(gettext "fleet")" "$(gettext "captains")" | cut -d , -f 2,4 | paste -d , - "$(gettext "lamps")" >"$(gettext "signals")"
gsh assert check true
