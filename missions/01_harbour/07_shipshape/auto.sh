cd "$(place Harbour/Ferry)"
mkdir "$(gettext "Hold")"
mv "$(find . -name "$(gettext "flour")")" "$(find . -name "$(gettext "lemons")")" "$(gettext "Hold")"
rm "$(find . -name "$(gettext "puddle")")"
mv "$(gettext "Deck")/$(gettext "rag")" "$(gettext "Deck")/$(gettext "flag")"
gsh check
