cd "$(place Village/Inn)"
cp "$(gettext "recipe")" "$(place Village/Bakery)"
gsh check
