gsh assert check false

unlock "$(noted typo)"
gsh assert check false

unlock "$(noted old)"
gsh assert check false

unlock "$(history | grep -oF -e "$(noted code)" | head -n 1)"
gsh assert check true
