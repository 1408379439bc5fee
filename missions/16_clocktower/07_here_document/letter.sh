# letter NAME HOUR PRICE: the invitation.
letter() {
  say "$(gettext "Hello %s,")" "$1"
  say "$(gettext "Our bell, \"Old Thunder\", rings again at %s o'clock.")" "$2"
  say "$(gettext "Earplugs: %s")" "$3"
}
