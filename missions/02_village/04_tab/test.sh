cd "$(place Village/Market)"
gsh assert check false

cd ./*/*/"$(gettext "Tin_of_sardines")"*
gsh assert check false

cd "$(noted tin)"
gsh assert check true
cd
