cd "$(place Keep/Archive)"
sed -n -e "$(noted first)p" -e "$(noted last)p" "$(gettext "rules")" | gsh assert check false
gsh assert check false </dev/null
head -n "$(noted last)" "$(gettext "rules")" | gsh assert check false
head -n "$(noted last)" "$(gettext "rules")" | tail -n $(($(noted last) - $(noted first))) | gsh assert check false
tail -n 6 "$(gettext "rules")" | gsh assert check false
yes | gsh assert check false
head -n "$(noted last)" "$(gettext "rules")" | tail -n $(($(noted last) - $(noted first) + 1)) | gsh assert check true
tail -n "+$(noted first)" "$(gettext "rules")" | head -n $(($(noted last) - $(noted first) + 1)) | gsh assert check true
