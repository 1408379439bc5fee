cd "$(place Keep/Archive)"
gsh assert check false

# The first box that the search shows.
mv "$(gettext "Attic")/$(noted near | head -n 1)" .
gsh assert check false

mv "$(gettext "Attic")"/* .
gsh assert check false

# Renamed instead of moved.
mv "$(gettext "Attic")/$(noted box)" Archive
gsh assert check false

cp "$(gettext "Attic")/$(noted box)" .
gsh assert check true
