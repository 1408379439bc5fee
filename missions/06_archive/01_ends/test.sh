# One line too far.
noted keepers | sed -n "$(($(noted top) + 1))p" | gsh assert check false

# Both from the top.
noted keepers | sed -n -e "$(noted top)p" -e "$(noted bottom)p" | gsh assert check false

printf '%s\n' '.*' '.*' | gsh assert check false

printf '%s\n' "$(noted first)" "$(noted second)" | tr '[:upper:]' '[:lower:]' | gsh assert check true
