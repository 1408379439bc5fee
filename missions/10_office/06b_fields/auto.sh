cd "$(place Keep/Office)"
awk '{ print $3, $2, $1 }' "$(gettext "draft")" >"$(gettext "plan")"
gsh check
