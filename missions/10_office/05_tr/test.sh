cd "$(place Keep/Office)"
# What redirecting the output of tr onto its input leaves.
: >"$(gettext "message")"
gsh assert check false

tr "$(tr -cd 0-9 <"$(gettext "key")")" AEIOU <"$(gettext "message")" >"$(gettext "decoded")"
gsh assert check false

tr aeiou "$(tr -cd 0-9 <"$(gettext "key")")" <"$(gettext "message")" >"$(gettext "decoded")"
gsh assert check false

tr "$(tr -cd 0-9 <"$(gettext "key")")" uoiea <"$(gettext "message")" >"$(gettext "decoded")"
gsh assert check false

tr "$(tr -cd 0-9 <"$(gettext "key")")" aeiou <"$(gettext "message")" >"$(gettext "decoded")"
gsh assert check true
