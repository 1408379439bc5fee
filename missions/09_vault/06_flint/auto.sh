cd "$(place Keep/Vault)"
chmod u+rx "$(gettext "Safe")"
chmod u+r "$(gettext "Safe")"/*
tar -xf "$(file "$(gettext "Safe")"/* | grep 'gzip compressed' | cut -d : -f 1)"
chmod 600 "$(gettext "flint")"
gsh check
