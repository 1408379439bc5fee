cd "$(place Keep/Office)"
comm -23 "$(gettext "yesterday")" "$(gettext "today")" >"$(gettext "lost")"
gsh check
