# A guess, without starting her.
echo 1234 | gsh assert check false

# Ended by another signal than Ctrl-C's.
: "$(berta | { read -r _; pkill -TERM -s 0 -x berta; })"
noted reading | gsh assert check false

: "$(berta | { read -r _; pkill -INT -s 0 -x berta; cat; })"
echo 12 | gsh assert check false

gsh assert check true <<EOF
$(berta | { read -r _; pkill -INT -s 0 -x berta; grep -o '[0-9]*$'; })
EOF

# Her whole line.
gsh assert check true <<EOF
$(berta | { read -r _; pkill -INT -s 0 -x berta; tail -n 1; })
EOF
