cd "$(place Harbour/Shipyard)"
"./$(gettext "sawmill")" >/dev/null
cp /dev/null "$(noted clogged)"
gsh check
