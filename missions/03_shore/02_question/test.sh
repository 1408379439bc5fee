cd "$(place Shore/Pools)"
mv "$(gettext "oyster")"_??* "$(gettext "Nursery")"
gsh assert check false

rm "$(gettext "oyster")"_??
gsh assert check false

cp "$(gettext "oyster")"_?? "$(gettext "Nursery")"
gsh assert check false

cp "$(gettext "oyster")"_* "$(gettext "Nursery")"
rm "$(gettext "oyster")"_??
gsh assert check false

mv "$(gettext "oyster")"_?? "$(gettext "Nursery")"
gsh assert check true
