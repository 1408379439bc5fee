cd "$(place Keep/Office)"
comm -13 "$(gettext "yesterday")" "$(gettext "today")" >"$(gettext "lost")"
gsh assert check false

comm -3 "$(gettext "yesterday")" "$(gettext "today")" >"$(gettext "lost")"
gsh assert check false

diff "$(gettext "yesterday")" "$(gettext "today")" >"$(gettext "lost")"
gsh assert check false

comm -23 "$(gettext "yesterday")" "$(gettext "today")" | sed 1d >"$(gettext "lost")"
gsh assert check false

diff "$(gettext "yesterday")" "$(gettext "today")" | grep '<' | cut -c 3- >"$(gettext "lost")"
gsh assert check true
