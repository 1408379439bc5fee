cd "$(place Keep/Office)"
grep -E '^[A-Z]{2}-[0-9]{3}$' "$(gettext "licences")" >"$(gettext "valid")"
gsh check
