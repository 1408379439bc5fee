cd "$(place Keep/Office)"
grep -E '^[A-Z]{2}.[0-9]{3}$' "$(gettext "licences")" >"$(gettext "valid")"
gsh assert check false

grep -E '[A-Z]{2}-[0-9]{3}$' "$(gettext "licences")" >"$(gettext "valid")"
gsh assert check false

grep -E '^[A-Z]{2}-[0-9]{3}' "$(gettext "licences")" >"$(gettext "valid")"
gsh assert check false

grep -E '^[A-Z]{2}-[0-9]+$' "$(gettext "licences")" >"$(gettext "valid")"
gsh assert check false

grep -x '[A-Z][A-Z]-[0-9][0-9][0-9]' "$(gettext "licences")" >"$(gettext "valid")"
gsh assert check true
