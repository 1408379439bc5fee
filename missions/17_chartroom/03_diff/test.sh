cd "$(place Keep/Chartroom)"
(
  git commit -qam all
  gsh assert check false

  git add .
  gsh assert check false

  noted shallower | xargs git add
  gsh assert check false

  git commit -qm one "$(noted shallower | cut -d ' ' -f 1)"
  gsh assert check false

  noted shallower | xargs git commit -qm shallower
  git restore .
  gsh assert check false

  git add .
  noted deeper | xargs git reset -q --
  git commit -qm shallower
  gsh assert check true
)
