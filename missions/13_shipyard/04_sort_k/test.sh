cd "$(place Harbour/Shipyard)"
(
  trunks="$(gettext "trunks")"
  ranking="$(gettext "ranking")"

  sort -t , -k 3,3 -n "$trunks" >"$ranking"
  gsh assert check false

  sort -t , -k 3 -r "$trunks" >"$ranking"
  gsh assert check false

  sort -k 3,3 -nr "$trunks" >"$ranking"
  gsh assert check false

  sort -t , -k 4,4 -nr "$trunks" >"$ranking"
  gsh assert check false

  cut -d , -f 3 "$trunks" | sort -nr >"$ranking"
  gsh assert check false

  sort -t , -k 3,3 -nr "$trunks" | sed 10q >"$ranking"
  gsh assert check false

  : >"$trunks"
  gsh assert check false

  awk -F , '{ print $3, $0 }' "$trunks" | sort -nr | cut -d ' ' -f 2 >"$ranking"
  echo >>"$ranking"
  gsh assert check true
)
