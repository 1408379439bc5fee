cd "$(place Keep/Vault)"
chmod u+x "$(gettext "Gate")"
chmod u+r "$(gettext "Gate")/$(gettext "Gallery")"
chmod u+w "$(gettext "Gate")/$(gettext "Gallery")"/*
rm "$(gettext "Gate")/$(gettext "Gallery")"/*/"$(gettext "cobweb")"
gsh check
