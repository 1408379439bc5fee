cd "$(place Keep/Lantern)"
(
  for prism in "$(gettext "prism")"-*; do "./$(gettext "polish")" "$prism"; done
)
gsh check
