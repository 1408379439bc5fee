cd "$(place Village/Post)"
cat "$(gettext "today")" >>"$(gettext "register")"
gsh check
