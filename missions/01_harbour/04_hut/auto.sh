cd "$(place Harbour/Beach)"
mkdir "$(gettext "Hut")" "$(gettext "Hut")/$(gettext "Loft")"
gsh check
