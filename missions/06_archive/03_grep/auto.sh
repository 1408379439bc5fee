cd "$(place Keep/Archive)"
gsh check <<EOF
$(grep -i -w "$(sed 's/.* //' "$(gettext "request")")" "$(gettext "ships")" | tr -cd 0-9)
EOF
