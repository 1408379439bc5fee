cd "$(place Keep/Chartroom)"
(
  export GIT_CONFIG_GLOBAL=/dev/null
  gsh assert check false

  git init -q ..
  gsh assert check false
  rm -rf ../.git

  git init -q main
  gsh assert check false

  git init -q
  git config user.name Alex
  gsh assert check false

  git init -q
  git config user.name '=' Alex
  git config user.email alex@shellkeep.localdomain
  gsh assert check false

  git init -q
  git config user.name Alex
  git config user.email alex@shellkeep.localdomain
  gsh assert check true
)
