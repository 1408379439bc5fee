cd "$(place Village/Post)"
ls "$(gettext "Parcels")" >"$(gettext "manifest").txt"
gsh assert check false

mv "$(gettext "Parcels")" "$(gettext "manifest")"
gsh assert check false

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
