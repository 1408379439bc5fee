cd "$(place Shore/Pools)"
rm ./*"_$(gettext "hook")"
gsh assert check false

rm ./*"_$(gettext "hook")" .[a-z]*
gsh assert check false

rm ./*"_$(gettext "hook")" .*"_$(gettext "hook")"
gsh assert check true
