(
  account() { grep "^$(noted user):" /etc/passwd; }
  first() { account | cut -d : -f "$(noted field)"; }
  second() { grep "^$(noted group):" /etc/group | cut -d : -f 3; }

  account | gsh assert check false
  echo x | gsh assert check false
  { first && echo 0; } | gsh assert check false
  { first && second && echo shellkeep; } | gsh assert check false
  { first && second && echo Debian; } | gsh assert check true
)
