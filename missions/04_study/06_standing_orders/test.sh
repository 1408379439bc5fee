: >"$GSH_HOME/.keeprc"
# shellcheck disable=SC2139 # The name is translated once, here.
alias "$(gettext "weigh")=ls -lSh"
gsh assert check false
unalias "$(gettext "weigh")"

echo "alias $(gettext "weigh") = 'ls -lSh'" >"$GSH_HOME/.keeprc"
gsh assert check false

echo "alias $(gettext "weigh")='ls -lS'" >"$GSH_HOME/.keeprc"
gsh assert check false

echo "alias $(gettext "weigh")='ls -lh'" >"$GSH_HOME/.keeprc"
gsh assert check false

echo "alias $(gettext "weigh")='ls -sSh'" >"$GSH_HOME/.keeprc"
gsh assert check false

echo "alias $(gettext "weigh")='ls -lSh $(place Keep/Study)'" >"$GSH_HOME/.keeprc"
gsh assert check false

echo "alias $(gettext "weigh")='ls -l --sort=size --human-readable'" >"$GSH_HOME/.keeprc"
gsh assert check true
: >"$GSH_HOME/.keeprc"
