cd "$(place Keep/Chartroom)"
git revert --no-edit "$(git log -1 --author=Pablo --format=%h)"
gsh check
