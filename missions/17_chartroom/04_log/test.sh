cd "$(place Keep/Chartroom)"
(
  noted old | gsh assert check false
  git rev-parse --short HEAD~3 | gsh assert check false
  echo Pablo | gsh assert check false
  noted last | tr '[:lower:]' '[:upper:]' | gsh assert check false

  git checkout -q HEAD~4
  sed -n '$s/.* //p' "$(gettext "notes")" | gsh assert check true
)
