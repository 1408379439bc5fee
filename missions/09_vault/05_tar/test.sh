cd "$(place Keep/Vault)"
# The anvil under another name.
tar -xf "$(gettext "old").tar.gz"
mv "$(gettext "Kit")/$(gettext "anvil")" "$(gettext "Kit")/out"
tar -czf "$(gettext "light").tar.gz" "$(gettext "Kit")"
gsh assert check false

tar -xf "$(gettext "old").tar.gz"
rm "$(gettext "Kit")/$(gettext "anvil")"
tar -czf "$(gettext "light").tar.gz" "$(gettext "Kit")" "$(gettext "old").tar.gz"
gsh assert check false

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
