cd "$(place Shore/Caves)"
find . -mindepth 2 -iname "*$(gettext "prism")*" -exec mv {} . \;
gsh check
