cd "$(place Keep/Archive)"
gsh check <<EOF
$(cat "$(gettext "volume")"[123] | grep "$(gettext "lighting")" | grep -v "$(gettext "failed")" | tail -n 1)
EOF
