cd "$(place Village/Inn)"
mv "$(gettext "recipe")" "$(place Village/Bakery)"
gsh assert check false

touch "$(place Village/Bakery)/$(gettext "recipe")"
gsh assert check false

cp "$(gettext "recipe")" "$(place Village/Bakery)"
gsh assert check true
