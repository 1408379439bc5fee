cd "$(place Keep/Study)"
gsh check <<EOF
-S
$(command ls -S | head -n 1)
EOF
