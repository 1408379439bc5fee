cd "$(place Harbour/Shipyard)"
(
  old="$(gettext "old.txt")"
  new="$(gettext "new.txt")"
  changes="$(gettext "changes.patch")"

  diff "$old" "$new" >"$changes"
  gsh assert check false

  diff -u "$new" "$old" >"$changes"
  gsh assert check false

  diff -u marisa.txt "$new" >"$changes"
  gsh assert check false

  diff -u "$old" "$new" >"$changes"
  gsh assert check false

  diff -u "$old" "$new" >"$changes"
  cp "$new" marisa.txt
  gsh assert check false

  diff -u "$old" "$new" >"$changes"
  patch -s "$old" "$changes"
  gsh assert check false

  diff -u "$old" "$new" >"$changes"
  sed -i 1d marisa.txt
  gsh assert check false

  diff -U 1 "$old" "$new" | tee "$changes" | patch -s marisa.txt
  gsh assert check true
)
