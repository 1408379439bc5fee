cd "$(place Harbour/Guild)"
(
  clone=$PWD/"$(gettext "book")"
  noted boat | gsh assert check false

  git -C "$clone" fetch -q
  noted boat | gsh assert check false

  git -C "$clone" push -qf
  noted boat | gsh assert check false

  git -C "$clone" pull -q
  noted old | gsh assert check false

  git -C "$clone" fetch -q
  git -C "$clone" merge -q origin/main
  noted boat | gsh assert check true
)
