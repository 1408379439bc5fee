cd "$(place Village/Post)"
rm "$(gettext "addresses")"
gsh assert check false

echo Bernard | stamp
stamp "$(gettext "addresses")"
gsh assert check false

echo Bernard | stamp
head -n 199 "$(gettext "addresses")" | stamp >/dev/null
gsh assert check false

stamp <"$(gettext "addresses")" >/dev/null
gsh assert check false

echo Bernard | stamp >"$(gettext "addresses")"
gsh assert check false

echo bernard | stamp
stamp <"$(gettext "addresses")" >/dev/null
gsh assert check true
