noted spice | sed 's/./\U&/' | gsh assert check false
printf "%s\n" "$(gettext "love")" | gsh assert check false
echo ".$(gettext "label")" | gsh assert check false
noted spice | gsh assert check true
