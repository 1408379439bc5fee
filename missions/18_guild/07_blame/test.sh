cd "$(place Harbour/Guild)"
(
  clone=$PWD/"$(gettext "book")"
  echo Bernard | gsh assert check false
  echo Pablo | gsh assert check false
  git -C "$clone" rev-parse --short HEAD | gsh assert check false
  git -C "$clone" log -1 --format=%s | sed 's/.* //' | gsh assert check false
  git -C "$clone" log -1 --format=%s -G Medusa | sed 's/.* //' | gsh assert check true
)
