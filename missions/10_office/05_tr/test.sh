cd "$(place Keep/Office)"
tr aeiou "$(tr -cd 0-9 <"$(gettext "key")")" <"$(gettext "message")" >"$(gettext "decoded")"
gsh assert check false

tr "$(tr -cd 0-9 <"$(gettext "key")")" uoiea <"$(gettext "message")" >"$(gettext "decoded")"
gsh assert check false

tr "$(tr -cd 0-9 <"$(gettext "key")")" aeiou <"$(gettext "message")" >"$(gettext "decoded")"
gsh assert check true
