cd "$(place Harbour/Shipyard)"
xargs mkdir -p <"$(gettext "plan")"
gsh check
