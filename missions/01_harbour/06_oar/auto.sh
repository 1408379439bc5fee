cd "$(place Harbour/Beach)"
mv "$(gettext "oar")" "$(gettext "sail")" "$(place Harbour/Boathouse)"
gsh check
