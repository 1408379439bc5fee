cd "$(place Harbour/Guild)"
(
  depths="$(gettext "depths")"
  git merge -q tilda
  gsh assert check false

  git merge -q tilda
  noted safe >"$depths"
  gsh assert check false

  git merge -q tilda
  git commit -qam merged
  gsh assert check false

  git merge -q tilda
  sed -i '/^[<=>]/d' "$depths"
  git commit -qam merged
  gsh assert check false

  git merge -q --no-edit -X theirs tilda
  gsh assert check false

  git rebase -q tilda
  gsh assert check false

  git rebase -q tilda
  noted safe | sed 's/$/ /; G' >"$depths"
  git add "$depths"
  GIT_EDITOR=true git rebase --continue
  gsh assert check true
)
