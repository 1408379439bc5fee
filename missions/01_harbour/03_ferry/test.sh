cd "$(place Harbour/Ferry)"
gsh assert check false

cd "$(gettext "Deck")"
cd "$(gettext "Cabin")"
gsh assert check false

cd
cd "$(place Harbour/Ferry)/$(gettext "Deck")/$(gettext "Cabin")"
gsh assert check true
cd
