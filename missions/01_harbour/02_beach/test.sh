cd "$(place Harbour/Beach)"
gsh assert check false

cd "$(place Harbour/Beach)/$(gettext "Raft")"
[ ! -e "$(gettext "spyglass")" ] || cd "../$(gettext "Canoe")"
gsh assert check false

cd "$(place Harbour/Beach)"
cd "$(dirname ./*/"$(gettext "spyglass")")"
gsh assert check true
cd
