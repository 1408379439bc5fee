cd "$(place Keep/Archive)"
grep "$(noted ship)" "$(gettext "ships")" | tr -cd 0-9 | gsh assert check false
grep -i "$(noted ship)" "$(gettext "ships")" | tr -cd 0-9 | gsh assert check false
noted ship | gsh assert check false
echo 000000 | gsh assert check false
noted code | sed 's/./& /g' | gsh assert check true
