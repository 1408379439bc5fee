cd "$(place Village/Post)"
telegraph <"$(gettext "tape")" 2>"$(gettext "noise").txt" | grep SOS | tee "$(gettext "urgent")" | gsh assert check false
telegraph <"$(gettext "tape")" 2>/dev/null | grep SOS | tee "$(gettext "urgent")" | gsh assert check false
telegraph <"$(gettext "tape")" 2>"$(gettext "noise")" | tee "$(gettext "urgent")" | grep SOS | gsh assert check false
telegraph <"$(gettext "tape")" 2>"$(gettext "noise")" | grep SOS | gsh assert check false

telegraph <"$(gettext "tape")" 2>"$(gettext "noise")" | grep SOS >"$(gettext "urgent")"
gsh assert check false </dev/null

telegraph <"$(gettext "tape")" 2>"$(gettext "noise")" | grep SOS | tee "$(gettext "urgent")" | gsh assert check true
