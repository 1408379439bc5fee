cd "$(place Keep/Vault)"
chmod u+r "$(gettext "envelope")"
noted word | tr '[:lower:]' '[:upper:]' | gsh assert check false

noted word | gsh assert check false

chmod a+r "$(gettext "envelope")"
noted word | gsh assert check false

chmod u+r "$(gettext "envelope")"
echo please | gsh assert check false

chmod u+r "$(gettext "envelope")"
noted word | gsh assert check true
