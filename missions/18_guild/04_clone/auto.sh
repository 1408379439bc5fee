cd "$(place Harbour/Guild)"
git clone "$(gettext "book").git"
cd "$(gettext "book")"
echo Alex >>"$(gettext "pilots")"
git add "$(gettext "pilots")"
git commit -m "Sign the book"
git push
gsh check
