cd "$(place Shore/Pools)"
rm ./*"$(gettext "plastic")"*
gsh check
