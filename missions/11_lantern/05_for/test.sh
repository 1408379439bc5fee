cd "$(place Keep/Lantern)"
# All at once, which the tool refuses.
"./$(gettext "polish")" "$(gettext "prism")"-*
gsh assert check false

noted prisms | sed 1d | xargs -n 1 "./$(gettext "polish")"
gsh assert check false

printf '%s\n' ./*-* | xargs -n 1 "./$(gettext "polish")"
gsh assert check false

noted prisms | xargs -n 1 "./$(gettext "polish")"
gsh assert check true
