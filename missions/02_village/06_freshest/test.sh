cd "$(place Village/Bakery)"
mv "$(noted stalest)" "$(place Village/Inn)"
gsh assert check false

mv ./* "$(place Village/Inn)"
gsh assert check false

cp "$(noted freshest)" "$(place Village/Inn)"
gsh assert check false

mv "$(noted freshest)" "$(place Village/Inn)"
gsh assert check true
