# INT is the signal that Ctrl-C sends.
gsh check <<EOF
$(berta | { read -r _; pkill -INT -s 0 -x berta; grep -o '[0-9]*$'; })
EOF
