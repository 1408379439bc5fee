cd "$(place Keep/Archive)"
cat volume? | grep "$(gettext "lighting")" | tail -n 1 | gsh assert check false
cat volume? | grep -v "$(gettext "failed")" | tail -n 1 | gsh assert check false
cat volume? | grep "$(gettext "lighting")" | grep -v "$(gettext "failed")" | head -n 1 | gsh assert check false
grep "$(gettext "lighting")" volume1 | grep -v "$(gettext "failed")" | tail -n 1 | gsh assert check false
cat volume? | grep "$(gettext "lighting")" | grep -v "$(gettext "failed")" | tail -n 1 | sed 's/.* //' | gsh assert check true
