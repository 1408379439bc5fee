cd "$(place Keep/Chartroom)"
(
  drafts="$(gettext "drafts")"
  save() { git add . && git commit -qm saved; }

  printf '%s\n' '*.tmp' "$drafts" >gitignore
  gsh assert check false

  printf '%s\n' ./*.tmp "$drafts" | sed 's|^\./||' >.gitignore
  save
  gsh assert check false

  echo '*.tmp' >.gitignore
  gsh assert check false

  echo '*' >.gitignore
  gsh assert check false

  printf '%s\n' '*.tmp' "$drafts" >.gitignore
  gsh assert check false

  save
  printf '%s\n' '*.tmp' "$drafts" >.gitignore
  save
  gsh assert check false

  save
  printf '%s\n' "/$drafts/*" '' '*.tmp ' >.gitignore
  git rm -qr --cached '*.tmp' "$drafts"
  save
  gsh assert check true
)
