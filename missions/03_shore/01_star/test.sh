cd "$(place Shore/Pools)"
rm "$(gettext "plastic")"*
gsh assert check false

rm ./*pla*
gsh assert check false

# Moved, not removed.
mkdir bin
mv ./*"$(gettext "plastic")"* bin
gsh assert check false

rm ./*"$(gettext "plastic")"*
gsh assert check true
