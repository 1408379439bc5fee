cd "$(place Keep/Chartroom)"
git config user.name >/dev/null || git config --global user.name "Alex"
git config user.email >/dev/null || git config --global user.email "alex@shellkeep.localdomain"
git init -b main
git status
gsh check
