cd "$(place Keep/Archive)"
cat "$(gettext "volume")"? | grep "$(gettext "lighting")" | tail -n 1 | gsh assert check false
cat "$(gettext "volume")"? | grep -v "$(gettext "failed")" | tail -n 1 | gsh assert check false
cat "$(gettext "volume")"? | grep "$(gettext "lighting")" | grep -v "$(gettext "failed")" | head -n 1 | gsh assert check false
grep "$(gettext "lighting")" "$(gettext "volume")1" | grep -v "$(gettext "failed")" | tail -n 1 | gsh assert check false
cat "$(gettext "volume")"? | grep "$(gettext "lighting")" | grep -v "$(gettext "failed")" | tail -n 1 | sed 's/.* //' | gsh assert check true
noted setting | tr '[:lower:]' '[:upper:]' | gsh assert check true
