cd "$(place Keep/Vault)"
tar -xf "$(gettext "old").tar.gz"
rm "$(gettext "Kit")/$(gettext "anvil")"
tar -czf "$(gettext "light").tar.gz" "$(gettext "Kit")"
gsh check
