cd "$(place Harbour/Guild)"
git switch -c "$(gettext "shortcut")"
echo "Straight across, at high tide." >>"$(gettext "route")"
git add "$(gettext "route")"
git commit -m "Try a shortcut"
git switch main
gsh check
