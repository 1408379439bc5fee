cd "$(place Keep/Office)"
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
