cd "$(place Village/Post)"
cat "$(gettext "today")" >>"$(gettext "register").txt"
gsh assert check false

cp "$(gettext "today")" "$(gettext "register")"
gsh assert check false

gsh assert check false

cat "$(gettext "today")" >"$(gettext "register")"
gsh assert check false

cat "$(gettext "today")" "$(gettext "today")" >>"$(gettext "register")"
gsh assert check false

cat "$(gettext "register")" >>"$(gettext "today")"
gsh assert check false

tee -a "$(gettext "register")" <"$(gettext "today")" >/dev/null
gsh assert check true
