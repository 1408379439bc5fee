cd "$(place Harbour/Shipyard)"
make
make
patch "$(gettext "canvas")" "$(gettext "name.patch")"
make
printf '\n%s: %s %s\n\tzip $@ $^\n' "$(gettext "parcel.zip")" "$(gettext "boat")" "$(gettext "flag")" >>Makefile
make "$(gettext "parcel.zip")"
gsh check
