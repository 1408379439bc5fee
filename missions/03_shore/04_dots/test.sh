cd "$(place Shore/Pools)"
rm ./*"_$(gettext "hook")"
gsh assert check false

rm ./*"_$(gettext "hook")" .[a-z]*
gsh assert check false

# Moved, not removed.
mkdir bin
mv ./*"_$(gettext "hook")" .*"_$(gettext "hook")" bin
gsh assert check false

rm ./*"_$(gettext "hook")" .*"_$(gettext "hook")"
gsh assert check true
