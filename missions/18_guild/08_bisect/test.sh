cd "$(place Harbour/Guild)"
(
  clone=$PWD/"$(gettext "book")"
  culprit() { git log -1 --format=%h -S "$(noted bad)"; }

  cd "$clone"
  git bisect start main v1
  gsh assert check false

  cd "$clone"
  git revert --no-edit "$(culprit)~"
  gsh assert check false

  cd "$clone"
  git revert --no-edit "$(culprit)"
  gsh assert check false

  cd "$clone"
  git reset -q --hard "$(culprit)~"
  git push -qf
  gsh assert check false

  cd "$clone"
  git restore --source=v1 .
  git commit -qam old
  gsh assert check false

  cd "$clone"
  bad=$(culprit)
  git revert --no-edit "$bad~" "$bad"
  git restore --source="$(noted tip)" "$(gettext "route")"
  git commit -qam back
  git revert --no-edit "$bad"
  git push -q
  gsh assert check true

  cd "$clone"
  sed -i "s/$(noted bad)/$(noted good)/" "$(gettext "route")"
  git commit -qam mended
  git push -q
  gsh assert check true
)
