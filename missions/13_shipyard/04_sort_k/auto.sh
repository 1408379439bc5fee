cd "$(place Harbour/Shipyard)"
sort -t , -k 3,3 -n -r "$(gettext "trunks")" >"$(gettext "ranking")"
gsh check
