cd "$(place Keep/Chartroom)"
git restore --source="$(git log -1 --format=%h -S Aurora)~" "$(gettext "reef")"
gettext "diary" >.gitignore
git add .
git commit -m "Bring back the chart of the reef"
gsh check
