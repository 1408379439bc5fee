cd "$(place Harbour/Guild)"
(
  clone=$PWD/"$(gettext "book")"
  work() { cd "$clone" && echo "08:00 20:20" >>"$(gettext "tides")" && git commit -qam tides; }

  work
  git push -q
  gsh assert check false

  work
  git push -qf
  gsh assert check false

  work
  git pull -q --no-rebase --no-commit
  gsh assert check false

  work
  git pull -q --no-rebase --no-edit
  gsh assert check false

  work
  git pull -q --no-rebase --no-edit -s ours
  git push -q
  gsh assert check false

  work
  git pull -q --rebase
  git push -q
  gsh assert check true
)
