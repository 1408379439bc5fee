cd "$(place Keep/Office)"
echo "$(noted boat) $(noted total)" | gsh assert check true

awk '{ sum += $3 } END { print sum }' "$(gettext "ledger")" | gsh assert check false

grep "$(noted boat)" "$(gettext "ledger")" | awk '{ sum += $2 } END { print sum }' | gsh assert check false

grep -c "$(noted boat)" "$(gettext "ledger")" | gsh assert check false

grep "$(noted boat)" "$(gettext "ledger")" | awk '{ sum += $3 } END { print sum }' | gsh assert check true
