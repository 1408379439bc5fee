cd "$(place Harbour/Boathouse)"
rm "$(gettext "seaweed")" "$(gettext "mud")" "$(gettext "splinters")"
gsh check
