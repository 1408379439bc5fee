cd "$(place Shore/Hermitage)"
(
  rules="$(gettext "rules")"
  marks='s/#//'
  gull="/$(gettext "SQUAWK")/d"
  word="\$s/^/$(gettext "Never") /"

  gsh assert check false

  sed -e "$word" -e "$marks" -e "$gull" "$rules" >other
  gsh assert check false

  sed -i -e "$word" -e "$marks" "$rules"
  gsh assert check false

  sed -i -e "$word" -e "$gull" "$rules"
  gsh assert check false

  sed -i -e "$marks" -e "$gull" "$rules"
  gsh assert check false

  # One x too many.
  sed -i -e "$word" -e 's/#.//' -e "$gull" "$rules"
  gsh assert check false

  # Typed before Esc.
  sed -i -e "$word" -e "$marks" -e "$gull" -e '$a :wq' "$rules"
  gsh assert check false

  # As in a resumed game.
  : >".$rules.swp"
  mission_source "$MISSION_DIR/init.sh"
  gsh assert [ ! -e ".$rules.swp" ]

  sed -i -e "$word" -e 's/#/ /' -e "$gull" -e G "$rules"
  gsh assert check true
)
