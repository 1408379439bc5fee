cd "$(place Keep/Office)"
tr "$(tr -cd 0-9 <"$(gettext "key")")" aeiou <"$(gettext "message")" >"$(gettext "decoded")"
gsh check
