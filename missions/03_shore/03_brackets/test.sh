cd "$(place Shore/Reef)"
gsh assert check false

mv ./*_[A-G][2-8] "$(gettext "Channel")"
gsh assert check false

cp ./*_[A-G][1-9] "$(gettext "Channel")"
noted go | xargs rm
gsh assert check false

find . -maxdepth 1 -name "*_$(noted pattern)" -exec mv {} "$(gettext "Channel")" \;
gsh assert check true
