cd "$(place Harbour/Shipyard)"
"./$(gettext "mallet")" >"$(gettext "report")" 2>&1
gsh check
