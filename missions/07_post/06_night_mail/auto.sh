cd "$(place Village/Post)"
telegraph <"$(gettext "tape")" 2>"$(gettext "noise")" | grep SOS | tee "$(gettext "urgent")" | gsh check
