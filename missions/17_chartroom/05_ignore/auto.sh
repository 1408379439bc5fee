cd "$(place Keep/Chartroom)"
printf '%s\n' '*.tmp' "$(gettext "drafts")/" >.gitignore
git add .
git commit -m "Ignore the clutter, and add the tides"
gsh check
