cd "$(place Shore/Wreck)"
(
  bottle="$(gettext "bottle")"
  reply="$(gettext "reply")"

  base64 "$(noted word)" >"$reply"
  gsh assert check false

  noted word >"$reply"
  gsh assert check false

  base64 -d "$bottle" >"$reply"
  gsh assert check false

  cp "$bottle" "$reply"
  gsh assert check false

  noted word | base64 | base64 >"$reply"
  gsh assert check false

  echo hello | base64 >"$reply"
  gsh assert check false

  noted word | tr '[:lower:]' '[:upper:]' | base64 >"$reply"
  gsh assert check false

  printf %s "$(noted word)" >word
  base64 word >"$reply"
  gsh assert check true
)
