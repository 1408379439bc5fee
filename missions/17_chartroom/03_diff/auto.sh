cd "$(place Keep/Chartroom)"
git diff | awk '
  /^\+\+\+/ { file = substr($2, 3) }
  /^-[a-z]/ { old = $2 }
  /^\+[a-z]/ && $2 < old { print file }' | xargs git add
git commit -m "Record the shallower water"
gsh check
