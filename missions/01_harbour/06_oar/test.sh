cd "$(place Harbour/Beach)"
cp "$(gettext "oar")" "$(gettext "sail")" "$(place Harbour/Boathouse)"
gsh assert check false

rm "$(gettext "oar")" "$(gettext "sail")"
touch "$(place Harbour/Boathouse)/$(gettext "oar")" "$(place Harbour/Boathouse)/$(gettext "sail")"
gsh assert check false

mv "$(gettext "oar")" "$(place Harbour/Boathouse)"
gsh assert check false

# Renamed, then overwritten.
mv "$(gettext "oar")" "$(basename "$(place Harbour/Boathouse)")"
mv "$(gettext "sail")" "$(basename "$(place Harbour/Boathouse)")"
gsh assert check false

mv "$(gettext "oar")" "$(gettext "sail")" "$(place Harbour/Boathouse)"
gsh assert check true
