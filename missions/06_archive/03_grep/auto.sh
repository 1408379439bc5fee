cd "$(place Keep/Archive)"
gsh check <<EOF
$(grep -i -w "$(sed 's/.* //' "$(gettext "request")")" "$(gettext "ships")")
EOF
