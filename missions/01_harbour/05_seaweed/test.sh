cd "$(place Harbour/Boathouse)"
rm "$(gettext "seaweed")"
gsh assert check false

rm ./*
gsh assert check false

# Emptied, not removed.
: >"$(gettext "mud")"
rm "$(gettext "seaweed")" "$(gettext "splinters")"
gsh assert check false

rm "$(gettext "seaweed")" "$(gettext "mud")" "$(gettext "splinters")"
gsh assert check true
