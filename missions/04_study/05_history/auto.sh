# Tries each of the unlock commands in the history.
history | sed -n 's/^ *[0-9]* *unlock //p' | xargs -n 1 unlock
gsh check
