cd "$(place Keep/Observatory)"
echo base64 | gsh assert check false
rev "$(gettext "telegram")" | gsh assert check false
noted comet | rev | gsh assert check false

: >"$(gettext "telegram")"
noted comet | gsh assert check false

rev "$(gettext "telegram")" >turned
basenc --base64 --decode turned | awk 'NF { print $NF }' | gsh assert check true
