cd "$(place Keep/Lantern)"
export "$(gettext "OIL")=$(awk '{ print $NF }' "$(gettext "barrel")")"
"./$(gettext "burner")"
gsh check
