cd "$(place Keep/Archive)"
gsh check <<EOF
$(cat volume1 volume2 volume3 | grep "$(gettext "lighting")" | grep -v "$(gettext "failed")" | tail -n 1)
EOF
