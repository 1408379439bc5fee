cd "$(place Shore/Caves)"
mv "$(tree -f -i | grep "/$(gettext "prism")\$")" .
gsh check
