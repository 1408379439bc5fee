cd "$(place Village/Inn)"
mkdir "$(gettext "Table")"
gsh assert check false

mkdir "$(noted table)"
cp "$(gettext "menu")" "$(place Village/Market)"/* "$(noted table)"
gsh assert check false

mkdir "$(noted table)"
mv "$(gettext "menu")" "$(place Village/Market)/$(noted oldest)" "$(noted table)"
gsh assert check false

mkdir "$(noted table)"
cp "$(gettext "menu")" "$(noted table)"
mv "$(place Village/Market)/$(noted oldest)" "$(noted table)"
gsh assert check true
