cd "$(place Keep/Vault)"
touch "$(gettext "flint")"
chmod 600 "$(gettext "flint")"
gsh assert check false

chmod -R u+rwX "$(gettext "Safe")"
tar -xf "$(noted bundle)"
chmod u+rw "$(gettext "flint")"
gsh assert check false

chmod -R u+rwX "$(gettext "Safe")"
tar -xf "$(noted bundle)"
chmod 600 "$(gettext "flint")"
gsh assert check true
