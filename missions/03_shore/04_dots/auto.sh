cd "$(place Shore/Pools)"
rm ./*"_$(gettext "hook")" .*"_$(gettext "hook")"
gsh check
