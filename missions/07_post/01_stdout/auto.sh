cd "$(place Village/Post)"
ls "$(gettext "Parcels")" >"$(gettext "manifest")"
gsh check
