(
  press() { printf '\033%s\n' "$1" | knock >/dev/null; }

  gsh assert check false

  press :wq
  gsh assert check false

  press :q!
  gsh assert check false

  press :q!
  press :q!
  gsh assert check false

  # A slip first, and then other ways to say the same.
  press :wq
  press ZQ
  press :x
  gsh assert check true
)
