cd "$(place Keep/Vault)"
noted crate | gsh assert check false
file "$(noted crate)/$(noted picture)" | gsh assert check true
grep -l herring "$(noted crate)"/*.gif | head -n 1 | gsh assert check false
grep -rl GIF89a . | grep -v "$(noted crate)" | head -n 1 | gsh assert check false
noted picture | gsh assert check true
