cd "$(place Keep/Office)"
awk -v boat="$(awk '{ print $NF }' "$(gettext "memo")")" '$1 == boat { sum += $3 } END { print sum }' "$(gettext "ledger")" | gsh check
