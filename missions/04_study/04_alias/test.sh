# shellcheck disable=SC2139 # The names are translated once, here.
cd "$(place Keep/Study)"
unalias "$(gettext "tide")" 2>/dev/null
gsh assert check false

alias "$(gettext "tide")=cat $(gettext "table")"
gsh assert check false

alias "$(gettext "tide")=cat"
gsh assert check false

alias "$(gettext "tide")=cat '$PWD/$(gettext "weather")'"
gsh assert check false

alias "$(gettext "tide")=cat '$PWD/$(gettext "table")'"
gsh assert check true
unalias "$(gettext "tide")"
