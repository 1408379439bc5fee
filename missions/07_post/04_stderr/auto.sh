cd "$(place Village/Post)"
sorter >"$(gettext "letters")" 2>"$(gettext "complaints")"
gsh check
