cd "$(place Shore/Reef)"
eval "mkdir $(gettext "Tern")_{1..$(sed -n '1s/.*_//p' "$(gettext "petition")")} $(gettext "Puffin")_{1..$(sed -n '1s/.*_//p' "$(gettext "petition")")}"
gsh check
