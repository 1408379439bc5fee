cd "$(place Village/Post)"
sorter >"$(gettext "letters")" 2>"$(gettext "complaints").txt"
gsh assert check false

sorter >"$(gettext "letters")" 2>&1
gsh assert check false

sorter 2>"$(gettext "letters")" >"$(gettext "complaints")"
gsh assert check false

sorter >"$(gettext "letters")" 2>/dev/null
gsh assert check false

sorter >"$(gettext "letters")" 2>"$(gettext "complaints")"
gsh assert check true
