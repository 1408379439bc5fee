(
  table=$(place Village/Inn)/$(grep -o "$(gettext "Table") [0-9]*" "$(place Village/Inn)/.$(gettext "surprise")")
  mkdir "$table"
  cp "$(place Village/Inn)/$(gettext "menu")" "$table"
  cd "$(place Village/Market)"
  # shellcheck disable=SC2012
  mv "$(ls -t | tail -n 1)" "$table"
)
gsh check
