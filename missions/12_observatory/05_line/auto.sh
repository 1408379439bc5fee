# The line from the history, with a word added at each end.
eval "aim $(history | grep -E '( [0-9]{4}){30}$' | tail -n 1 | sed 's/^ *[0-9]* *//') Polaris"
gsh check
