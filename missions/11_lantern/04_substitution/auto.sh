cd "$(place Keep/Lantern)"
touch "$(gettext "pressure-")$("./$(gettext "gauge")")"
gsh check
