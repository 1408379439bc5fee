cd "$(place Keep/Lantern)"
(
  for x in "$(gettext "wick")"-*; do
    if grep -q "$(gettext "dry")" "$x"; then mv "$x" "$(gettext "Basket")"; else mv "$x" "$(gettext "Stove")"; fi
  done
)
gsh check
