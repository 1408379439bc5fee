cd "$(place Harbour/Beach)"
cd "$(dirname ./*/"$(gettext "spyglass")")"
gsh check
