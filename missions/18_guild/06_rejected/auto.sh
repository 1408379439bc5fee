cd "$(place Harbour/Guild)/$(gettext "book")"
echo "08:00 20:20" >>"$(gettext "tides")"
git add "$(gettext "tides")"
git commit -m "Add tomorrow's tides"
git push
git pull --no-rebase --no-edit
git push
gsh check
