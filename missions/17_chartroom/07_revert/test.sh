cd "$(place Keep/Chartroom)"
(
  git revert --no-edit HEAD
  gsh assert check false

  git reset -q --hard HEAD~3
  gsh assert check false

  git checkout -q HEAD~3
  gsh assert check false

  git revert -n HEAD~2
  gsh assert check false

  git checkout -q HEAD~3 -- "$(gettext "buoys")"
  git commit -qm old
  gsh assert check false

  git show HEAD~2 | git apply -R
  git commit -qam undo
  gsh assert check true
)
