cd "$(place Shore/Wreck)"
base64 -d "$(gettext "bottle")" | sed 's/.* //' | base64 >"$(gettext "reply")"
gsh check
