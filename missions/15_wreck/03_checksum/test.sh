cd "$(place Shore/Wreck)"
(
  charts="$(gettext "Charts")"
  spares="$(gettext "Spares")"
  # spare [-v]: the true spare, or a false one.
  spare() { sha256sum "$spares"/* | grep "$@" "$(sha256sum <"$GSH_TMP/scene/true" | cut -c 1-64)" | sed -n '1s/.* //p'; }

  gsh assert check false

  cp "$(spare -v)" "$(noted damaged)"
  gsh assert check false

  cp "$(spare -F)" "$charts"
  gsh assert check false

  cp "$(spare -F)" "$(noted charts | tail -n 1)"
  gsh assert check false

  cp "$(noted damaged)" "$(spare -F)"
  gsh assert check false

  sha256sum "$charts"/* >SHA256SUMS
  gsh assert check false

  for candidate in "$spares"/*; do
    mv "$candidate" "$(noted damaged)"
    ! sha256sum --status -c SHA256SUMS || break
  done
  gsh assert check true
)
