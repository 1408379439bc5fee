cd "$(place Keep/Lantern)"
(
  # write [SED_SCRIPT]: a right answer, or one with that mistake.
  write() {
    sed "${1-}" >"$(gettext "light")" <<EOF
#!/bin/bash
export $(gettext "OIL")=\$(./$(gettext "barrel"))
./$(gettext "burner")
while read b; do
  ./$(gettext "hail") "\$b" && ./$(gettext "beam") "\$b" || ./$(gettext "flare") "\$b"
done <"\$1"
EOF
    chmod +x "$(gettext "light")"
  }

  write 's/export //'
  gsh assert check false

  write "s/=.*/=$("./$(gettext "barrel")")/"
  gsh assert check false

  write 's/"//g'
  gsh assert check false

  write "s/<.*/<$(gettext "fleet")/"
  gsh assert check false

  write 's/||.*//'
  gsh assert check false

  write 's/&&/;/'
  gsh assert check false

  write
  gsh assert check true
  gsh assert test -x "$(gettext "light")"
)
