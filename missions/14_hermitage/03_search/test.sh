cd "$(place Shore/Hermitage)"
(
  diary="$(gettext "diary")"
  dreams="/$(gettext "dreamt of the kraken.")/d"

  gsh assert check false

  sed -i "/^$(noted dreams | head -n 1)/d" "$diary"
  gsh assert check false

  sed -i "/$(gettext "kraken")/d" "$diary"
  gsh assert check false

  # dd once too often.
  sed -i -e "$dreams" -e 5d "$diary"
  gsh assert check false

  # Typed before Esc.
  sed -i -e "$dreams" -e '1a /kraken' "$diary"
  gsh assert check false

  # Blank lines in their place.
  sed -i "s/.*$(gettext "dreamt of the kraken.")//" "$diary"
  gsh assert check true
)
