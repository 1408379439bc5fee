cd "$(place Keep/Vault)"
cp "$(gettext "old").tar.gz" "$(gettext "light").tar.gz"
gsh assert check false

tar -xf "$(gettext "old").tar.gz"
tar -cf "$(gettext "light").tar.gz" "$(gettext "Kit")/$(gettext "wick")" "$(gettext "Kit")/$(gettext "cloth")"
gsh assert check false

tar -xf "$(gettext "old").tar.gz"
tar -czf "$(gettext "light").tar.gz" "$(gettext "Kit")/$(gettext "wick")"
gsh assert check false

tar -xf "$(gettext "old").tar.gz"
tar -cf "$(gettext "light").tar" "$(gettext "Kit")/$(gettext "wick")" "$(gettext "Kit")/$(gettext "cloth")"
gzip "$(gettext "light").tar"
gsh assert check true
