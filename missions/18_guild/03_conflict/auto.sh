cd "$(place Harbour/Guild)"
git merge tilda
awk '
  $3 != "m" { next }
  !($1 in depth) { names[++count] = $1; depth[$1] = $2 }
  $2 < depth[$1] { depth[$1] = $2 }
  END { for (i = 1; i <= count; i++) print names[i], depth[names[i]], "m" }' "$(gettext "depths")" >"$GSH_TMP/scene/edited"
cat "$GSH_TMP/scene/edited" >"$(gettext "depths")"
git add "$(gettext "depths")"
git commit -m "Merge Tilda's depths"
gsh check
