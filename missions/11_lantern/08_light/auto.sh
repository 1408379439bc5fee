cd "$(place Keep/Lantern)"
cat >"$(gettext "light")" <<EOF
#!/bin/bash
export $(gettext "OIL")=\$(./$(gettext "barrel"))
./$(gettext "burner")
while read boat; do
  if ./$(gettext "hail") "\$boat"; then
    ./$(gettext "beam") "\$boat"
  else
    ./$(gettext "flare") "\$boat"
  fi
done <"\$1"
EOF
chmod +x "$(gettext "light")"
"./$(gettext "light")" "$(gettext "fleet")"
gsh check
