cd "$(place Keep/Office)"
diff "$(gettext "yesterday")" "$(gettext "today")" | grep '<' | cut -c 2- >"$(gettext "lost")"
gsh assert check false

noted lost | sed 's/$/ /' >"$(gettext "lost")"
gsh assert check true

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
