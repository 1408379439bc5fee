noted today | sed 's/./\U&/' | gsh assert check false
noted old | gsh assert check false
printf "%s\n" "$(gettext "doormat")" | gsh assert check false
gsh assert check false </dev/null
noted today | gsh assert check true
