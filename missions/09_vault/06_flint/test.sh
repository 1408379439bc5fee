cd "$(place Keep/Vault)"
chmod -R u+rwX "$(gettext "Safe")"
tar -xf "$(noted bundle)" -C "$(gettext "Safe")"
gsh assert check false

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
