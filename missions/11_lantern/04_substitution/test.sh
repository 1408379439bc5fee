cd "$(place Keep/Lantern)"
touch "$(gettext "pressure-") $("./$(gettext "gauge")")"
gsh assert check false

mkdir "$(gettext "pressure-")$("./$(gettext "gauge")")"
gsh assert check false

"./$(gettext "gauge")" >"$(gettext "pressure-")"
gsh assert check false

touch "$(gettext "pressure-")\$($(gettext "gauge"))"
gsh assert check false

touch "$(gettext "pressure-")1234567890123456"
gsh assert check false

touch "$(gettext "pressure-")$("./$(gettext "gauge")")"
gsh assert check true
