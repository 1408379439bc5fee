# The line that a player adds in nano.
echo "alias $(gettext "weigh")='ls -l -S -h'" >>"$GSH_HOME/.keeprc"
gsh check
