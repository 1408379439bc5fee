cd "$(place Village/Clocktower)"
command cat >|"$(gettext "invite")" <<END
#!/bin/bash
cat <<EOF
$(sed "s/$(gettext "NAME")/\$1/; s/$(gettext "HOUR")/\$2/; s/[\$]5/\\\\&/" "$(gettext "letter")")
EOF
END
gsh check
