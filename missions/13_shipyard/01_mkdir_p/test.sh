cd "$(place Harbour/Shipyard)"
(
  plan="$(gettext "plan")"

  head -n 2 "$plan" | xargs mkdir -p
  gsh assert check false

  tr '[:upper:]' '[:lower:]' <"$plan" | xargs mkdir -p
  gsh assert check false

  tr / ' ' <"$plan" | xargs mkdir -p
  gsh assert check false

  sed "s|^|$(gettext "Stores")/|" "$plan" | xargs mkdir -p
  gsh assert check false

  echo >"$(gettext "Boats")"
  gsh assert check false

  rm -r "$(gettext "Stores")"
  xargs mkdir -p <"$plan"
  gsh assert check false

  # One step at a time, without -p.
  awk -F / '{ path = "."; for (i = 1; i <= NF; i++) print path = path "/" $i }' "$plan" | xargs mkdir 2>/dev/null
  gsh assert check true
)
