cd "$(place Keep/Chartroom)"
(
  buoys="$(gettext "buoys")"
  depths="$(gettext "depths")"
  diary="$(gettext "diary")"

  git restore .
  gsh assert check false

  git restore "$buoys" "$depths" "$diary"
  gsh assert check false

  git restore --staged "$diary"
  git restore "$depths"
  gsh assert check false

  git restore --staged "$diary"
  git add "$buoys"
  gsh assert check false

  git restore "$buoys" "$depths"
  git commit -qm tidy
  gsh assert check false

  git reset -q
  git checkout -q HEAD -- "$buoys" "$depths"
  gsh assert check true
)
