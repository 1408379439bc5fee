cd "$(place Shore/Caves)"
ln "$(gettext "Puddle")/$(gettext "chart")" "$(gettext "Ledge")"
gsh check
