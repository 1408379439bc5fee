cd "$(place Harbour/Guild)"
(
  git merge -q --no-edit marisa
  gsh assert check false

  git switch -q main
  git merge -q tilda
  gsh assert check false

  git switch -q main
  git merge -q tilda
  git merge -q --no-commit marisa
  gsh assert check false

  git switch -q main
  for name in tilda marisa pablo; do git merge -q --no-edit "$name"; done
  gsh assert check false

  git rebase -q tilda marisa
  git checkout -q main
  git merge -q marisa
  git branch -qd tilda marisa
  gsh assert check true
)
