cd "$(place Shore/Pools)"
mv "$(gettext "oyster")"_?? "$(gettext "Nursery")"
gsh check
