cd "$(place Shore/Pools)"
rm "$(gettext "plastic")"*
gsh assert check false

rm ./*pla*
gsh assert check false

rm ./*"$(gettext "plastic")"*
gsh assert check true
