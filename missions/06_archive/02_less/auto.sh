cd "$(place Keep/Archive)"
# grep stands in for the search in less.
gsh check <<EOF
$(grep -A 1 "$(gettext "funnel")" "$(gettext "diary")" | tail -n 1)
EOF
