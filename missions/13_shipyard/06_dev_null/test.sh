cd "$(place Harbour/Shipyard)"
(
  sacks="$(gettext "Sacks")"
  heard() { { "./$(gettext "sawmill")" >/dev/null; } 2>&1 | grep -o "$sacks/[a-z]*"; }

  cp "$(heard)" /dev/null
  gsh assert check false

  rm "$(heard)"
  gsh assert check false

  cp /dev/null "$(basename "$(heard)")"
  gsh assert check false

  for sack in "$sacks"/*; do : >"$sack"; done
  gsh assert check false

  sack=$(heard)
  : >"$sack"
  gsh assert test -z "$(heard)"
  gsh assert check true
)
