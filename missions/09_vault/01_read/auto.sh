cd "$(place Keep/Vault)"
chmod u+r "$(gettext "envelope")"
gsh check <<END
$(sed 's/.* //' "$(gettext "envelope")")
END
