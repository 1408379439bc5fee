cd "$(place Shore/Reef)"
eval "mkdir $(gettext "Tern")_{1..$(noted count)}"
gsh assert check false

mkdir "$(gettext "Tern")_[1-30]"
gsh assert check false

noted nests | xargs mkdir "$(gettext "Tern")_99"
gsh assert check false

noted nests | xargs mkdir
gsh assert check true
