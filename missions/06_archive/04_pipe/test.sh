cd "$(place Keep/Archive)"
echo 7 | gsh assert check false
wc -l "$(gettext "weather")" | gsh assert check false
grep "$(gettext "fog")" "$(gettext "weather")" | wc -w | gsh assert check false
echo 0 | gsh assert check false
grep -c "$(gettext "fog")" "$(gettext "weather")" | gsh assert check true
