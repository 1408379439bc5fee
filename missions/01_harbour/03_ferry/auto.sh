cd
cd "$(place Harbour/Ferry)/$(gettext "Deck")/$(gettext "Cabin")"
gsh check
