cd "$(place Village/Post)"
: >"$(gettext "manifest")"
gsh assert check false

ls "$(gettext "Letters")" >"$(gettext "manifest")"
gsh assert check false

ls >"$(gettext "manifest")"
gsh assert check false

mkdir "$(gettext "manifest")"
gsh assert check false

ls -l "$(gettext "Parcels")" >"$(gettext "manifest")"
gsh assert check true

find "$(gettext "Parcels")" -type f >"$(gettext "manifest")"
gsh assert check true
