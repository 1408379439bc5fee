cd "$(place Harbour/Guild)/$(gettext "book")"
git bisect start
git bisect bad
git bisect good v1
git bisect run "./$(gettext "trial")"
git rev-parse refs/bisect/bad >"$GSH_TMP/scene/found"
git bisect reset
git revert --no-edit "$(noted found)"
git push
gsh check
