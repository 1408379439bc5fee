cd "$(place Harbour/Shipyard)"
(
  plans="$(gettext "Plans")"
  reply="$(gettext "reply.zip")"
  wanted() { echo "$plans/$(unzip -p "$(gettext "order.zip")" "$(gettext "letter")" | sed 's/.* //')"; }

  zip -q "$reply" "$(wanted)"
  gsh assert check false

  zip -q "$reply" "$(wanted)"/*
  gsh assert check false

  zip -qr "$reply" "$plans"
  gsh assert check false

  zip -qr "$reply" "$plans/$(noted boats | grep -vx "$(noted boat)" | tail -n 1)"
  gsh assert check false

  tar -cf "$reply" "$(wanted)"
  gsh assert check false

  (cd "$(wanted)" && find . -type f | zip -q "../../$reply" -@)
  gsh assert check true
)
