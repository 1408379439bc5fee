cd "$(place Keep/Archive)"
grep "$(sed 's/.* //' "$(gettext "request")")" "$(gettext "ships")" | gsh assert check false
noted similar | gsh assert check false
echo 12 | gsh assert check false
noted berth | gsh assert check true
