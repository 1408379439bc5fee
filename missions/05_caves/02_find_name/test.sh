cd "$(place Shore/Caves)"
find . -mindepth 2 -name "*$(gettext "prism")*" -exec mv {} . \;
gsh assert check false

find . -mindepth 2 -iname "*$(gettext "prism")*" -exec cp {} . \;
gsh assert check false

touch "$(gettext "red_prism")" "$(gettext "green_prism")" "$(gettext "BLUE_PRISM")"
gsh assert check false

find . -mindepth 2 -iname "*$(gettext "prism")*" -exec mv {} . \;
gsh assert check true
