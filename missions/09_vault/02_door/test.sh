cd "$(place Keep/Vault)"
# Out of sight is not gone.
chmod -R u+rwx "$(gettext "Gate")"
chmod 600 "$(noted room)"
gsh assert check false

chmod -R u+rwx "$(gettext "Gate")"
mv "$(noted room)/$(gettext "cobweb")" "$(noted room)/dust"
gsh assert check false

chmod u+r "$(gettext "Gate")"
gsh assert check false

chmod u+x "$(gettext "Gate")"
chmod u+r "$(gettext "Gate")/$(gettext "Gallery")"
rm -f "$(noted room)/$(gettext "cobweb")" 2>/dev/null
gsh assert check false

chmod -R u+rwx "$(gettext "Gate")"
rm "$(noted room)/$(gettext "cobweb")"
gsh assert check true
