cd "$(place Keep/Study)"
# sed makes the two changes that a player makes in nano.
sed -i -e "2s/[a-z]*\$/$(sed 's/.* \([a-z]*\)\. Isaure/\1/' "$(gettext "note")")/" -e '$a Robin' "$(gettext "duties")"
gsh check
