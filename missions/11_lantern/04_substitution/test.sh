cd "$(place Keep/Lantern)"
"./$(gettext "gauge")" >"$(gettext "pressure-")"
gsh assert check false

touch "$(gettext "pressure-")\$($(gettext "gauge"))"
gsh assert check false

touch "$(gettext "pressure-")1234567890123456"
gsh assert check false

touch "$(gettext "pressure-")$("./$(gettext "gauge")")"
gsh assert check true
