cd "$(place Keep/Lantern)"
(
  basket="$(gettext "Basket")"
  stove="$(gettext "Stove")"

  noted dry | xargs mv -t "$stove"
  noted soggy | xargs mv -t "$basket"
  gsh assert check false

  mv "$(gettext "wick")"-* "$stove"
  gsh assert check false

  # No else.
  noted dry | xargs mv -t "$basket"
  gsh assert check false

  # A slip in the directory's name.
  mv "$(noted dry | head -n 1)" "${basket}s"
  gsh assert check false

  grep -l "$(gettext "soggy")" "$(gettext "wick")"-* | xargs mv -t "$stove"
  mv "$(gettext "wick")"-* "$basket"
  gsh assert check true
)
