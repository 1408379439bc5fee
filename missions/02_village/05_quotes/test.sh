cd "$(place Village/Market)"
mv "$(gettext "sword")" "$(gettext "fish")" "$(place Village/Inn)"
gsh assert check false

mv "$(gettext "sword") $(gettext "fish")" "$(place Village/Inn)"
gsh assert check false

cp "$(gettext "sword")" "$(place Village/Inn)"
mv "$(gettext "sword") $(gettext "fish")" "$(gettext "cook's knife")" "$(place Village/Inn)"
gsh assert check false

mv "$(gettext "sword") $(gettext "fish")" "$(gettext "cook's knife")" "$(place Village/Inn)"
gsh assert check true
