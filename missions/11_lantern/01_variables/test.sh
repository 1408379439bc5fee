export "$(gettext "OIL")=$(cat "$(place Keep/Lantern)/$(gettext "barrel")")"
gsh assert check false

gsh assert check false

# Not exported.
eval "$(gettext "OIL")=$(noted oil)"
gsh assert check false

export "$(gettext "OIL")=sardine"
gsh assert check false

export "$(gettext "OIL")=$(noted oil)"
gsh assert check true
