cd "$(place Harbour/Shipyard)"
find "$(gettext "Sheds")" -name "*.$(gettext "tool")" -exec mv {} "$(gettext "Toolbox")" \;
gsh check
