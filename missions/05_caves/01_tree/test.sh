cd "$(place Shore/Caves)"
gsh assert check false

mv "$(find . -name "$(gettext "glass")" | head -n 1)" "$(gettext "prism")"
gsh assert check false

cp "$(find . -name "$(gettext "prism")")" .
gsh assert check false

mv "$(find . -name "$(gettext "prism")")" .
gsh assert check true
