cd "$(place Harbour/Shipyard)"
(
  boat="$(gettext "boat")"
  flag="$(gettext "flag")"
  parcel="$(gettext "parcel.zip")"
  name_sail() { patch -s "$(gettext "canvas")" "$(gettext "name.patch")"; }
  # finish LINE...: all three steps, with those lines as the rule.
  finish() {
    name_sail
    make -s
    printf '%b\n' "$@" >>Makefile
    make "$parcel" >/dev/null 2>&1
  }

  make -s
  gsh assert check false

  make -s
  name_sail
  gsh assert check false

  finish ''
  zip -q "$parcel" "$boat" "$flag"
  gsh assert check false

  finish "$parcel: $boat $flag" "    zip $parcel $boat $flag"
  gsh assert check false

  finish "$parcel $boat $flag" "\tzip $parcel $boat $flag"
  gsh assert check false

  finish "\t$parcel: $boat $flag" "\tzip $parcel $boat $flag"
  gsh assert check false

  finish "$parcel: $boat" "\tzip $parcel $boat $flag"
  gsh assert check false

  finish "$parcel: $boat $flag" "\tzip $parcel $boat"
  gsh assert check false

  finish "$parcel: $boat $flag" "\tzip $boat $flag"
  gsh assert check false

  finish "$parcel: $boat $flag" "\tzip $parcel $boat $flag"
  rm "$parcel"
  gsh assert check false

  finish "CARGO = $flag $boat" "$parcel: \$(CARGO)" "\trm -f $parcel" "\tzip -q $parcel \$(CARGO)"
  gsh assert check true
)
