cd "$(place Village/Market)"
mv "$(gettext "sword") $(gettext "fish")" "$(gettext "cook's knife")" "$(place Village/Inn)"
gsh check
