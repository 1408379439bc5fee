cd "$(place Keep/Office)"
awk '{ print $3 $2 $1 }' "$(gettext "draft")" >"$(gettext "plan")"
gsh assert check false

awk '{ print $3, $1 }' "$(gettext "draft")" >"$(gettext "plan")"
gsh assert check false

cut -d ' ' -f 3,2,1 "$(gettext "draft")" >"$(gettext "plan")"
gsh assert check false

cp "$(gettext "draft")" "$(gettext "plan")"
gsh assert check false

sed -E 's/([^ ]+)( +[^ ]+ +)([^ ]+)/\3\2\1/' "$(gettext "draft")" >"$(gettext "plan")"
gsh assert check true
