cd "$(place Harbour/Guild)"
(
  shortcut="$(gettext "shortcut")"
  edit() { echo across >>"$(gettext "route")"; }

  git branch "$shortcut"
  edit
  git commit -qam shortcut
  gsh assert check false

  git switch -qc other
  gsh assert check false

  git switch -qc "$shortcut"
  edit
  git switch -q main
  gsh assert check false

  git switch -qc "$shortcut"
  edit
  git commit -qam shortcut
  gsh assert check false

  edit
  git checkout -qb "$shortcut"
  git commit -qam shortcut
  git checkout -q main
  gsh assert check true
)
