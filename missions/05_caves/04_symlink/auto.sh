cd "$(place Shore/Caves)"
ln -s "$(find "$PWD" -name "$(gettext "Nest")")" "$(gettext "Camp")/$(gettext "shortcut")"
gsh check
