cd "$(place Keep/Chartroom)"
(
  buoys="$(gettext "buoys")"
  git add .
  gsh assert check false

  git add "$buoys"
  git commit -qm one
  gsh assert check false

  git add .
  git commit -qm one
  gsh assert check false

  git add .
  git commit -qm one
  echo new >>"$buoys"
  git commit -qm two
  gsh assert check false

  echo new >>"$buoys"
  git add .
  git commit -qm one
  gsh assert check false

  git add -A
  git commit -qm one
  echo new >>"$buoys"
  git commit -qam two
  gsh assert check true
)
