cd "$(place Keep/Archive)"
# shellcheck disable=SC2126 # The pipe is the lesson.
gsh check <<EOF
$(grep "$(gettext "fog")" "$(gettext "weather")" | wc -l)
EOF
