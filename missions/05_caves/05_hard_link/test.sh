cd "$(place Shore/Caves)"
cp "$(gettext "Puddle")/$(gettext "chart")" "$(gettext "Ledge")"
gsh assert check false

ln -s "../$(gettext "Puddle")/$(gettext "chart")" "$(gettext "Ledge")"
gsh assert check false

mv "$(gettext "Puddle")/$(gettext "chart")" "$(gettext "Ledge")"
gsh assert check false

ln "$(gettext "Puddle")/$(gettext "chart")" "$(gettext "Ledge")/$(gettext "chart")"
gsh assert check true
