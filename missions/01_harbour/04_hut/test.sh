cd "$(place Harbour/Beach)"
gsh assert check false

mkdir "$(gettext "Hut")" "$(gettext "Loft")"
gsh assert check false

touch "$(gettext "Hut")"
gsh assert check false

mkdir -p "$(gettext "Hut")/$(gettext "Loft")"
gsh assert check true
