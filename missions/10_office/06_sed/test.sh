cd "$(place Keep/Office)"
sed "s/$(noted old)/$(noted new)/g" "$(gettext "orders")" >other
gsh assert check false

sed -i "s/$(noted old)/ $(noted new)/g" "$(gettext "orders")"
gsh assert check false

gsh assert check false

sed -i "s/$(noted old)/$(noted new)/" "$(gettext "orders")"
gsh assert check false

# What redirecting sed's output onto its input leaves.
: >"$(gettext "orders")"
gsh assert check false

sed -i "s/$(noted old)/atlantis/g" "$(gettext "orders")"
gsh assert check false

sed -i "s/$(noted old)/$(noted new)/g" "$(gettext "orders")"
gsh assert check true
