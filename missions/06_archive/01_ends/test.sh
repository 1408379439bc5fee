# One line too far.
noted scroll | sed -n "$(($(noted top) + 1))p" | gsh assert check false

# Both from the top.
noted scroll | sed -n -e "$(noted top)p" -e "$(noted bottom)p" | gsh assert check false

printf '%s\n' '.*' '.*' | gsh assert check false

noted scroll | sed -n -e "$(noted top)p" -e "$((2001 - $(noted bottom)))p" | gsh assert check true
