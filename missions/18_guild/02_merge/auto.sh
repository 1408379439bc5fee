cd "$(place Harbour/Guild)"
git switch main
git merge tilda
git merge --no-edit marisa
gsh check
