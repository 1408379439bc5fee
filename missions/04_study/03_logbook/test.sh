cd "$(place Keep/Study)"
gsh assert check false

# Not signed.
sed -i "s/$(noted old)/$(noted new)/" "$(gettext "duties")"
gsh assert check false

# Saved under another name.
sed -e "s/$(noted old)/$(noted new)/" -e '$a Robin' "$(gettext "duties")" >other
gsh assert check false

# The other lines are lost.
printf '%s\n' "$(noted new)" Robin >"$(gettext "duties")"
gsh assert check false

rm "$(gettext "duties")"
mkdir "$(gettext "duties")"
gsh assert check false

sed -i -e "s/$(noted old)/$(noted new)/" -e '$a Robin' "$(gettext "duties")"
gsh assert check true
