cd "$(place Harbour/Guild)"
(
  room=$PWD
  book="$(gettext "book")"
  pilots="$(gettext "pilots")"
  clone() { cd "$room" && git clone -q "$book.git" "$1" && cd "$1" && echo Alex >>"$pilots"; }

  git init -q
  gsh assert check false

  git clone -q "$book.git"
  echo Alex >"$pilots"
  gsh assert check false

  clone "$book"
  git push -q
  gsh assert check false

  clone "$book"
  git commit -qam signed
  gsh assert check false

  clone "$book"
  echo Alex >"$pilots"
  git commit -qam signed
  git push -q
  gsh assert check false

  clone "$book"
  git commit -qa --amend --reset-author -m signed
  git push -qf
  gsh assert check false

  clone mine
  git switch -qc signing
  git commit -qam signed
  git push -q origin HEAD:main
  gsh assert check true
)
