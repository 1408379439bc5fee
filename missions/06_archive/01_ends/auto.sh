cd "$(place Keep/Archive)"
gsh check <<EOF
$(head -n "$(head -n 1 "$(gettext "request")" | tr -cd 0-9)" "$(gettext "scroll")" | tail -n 1)
$(tail -n "$(tail -n 1 "$(gettext "request")" | tr -cd 0-9)" "$(gettext "scroll")" | head -n 1)
EOF
