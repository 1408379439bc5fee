cd "$(place Village/Watchhouse)"
(
  prints="$(gettext "Prints")"
  endings="$(gettext "copy,final,final (2),backup,do not delete")"
  remove() { cut -d ' ' -f 3- | xargs -d '\n' rm; }

  gsh assert check false

  # By their names.
  rm "$prints"/*/*" ${endings%%,*}"
  gsh assert check false

  # Every twin, the first one too.
  cksum "$prints"/*/* | sort | uniq -D -w 9 | remove
  gsh assert check false

  # Only one of each set.
  cksum "$prints"/*/* | awk 'seen[$1]++ == 1' | remove
  gsh assert check false

  # The last of each, by another sum, and a working file left among them.
  md5sum "$prints"/*/* | sort -r >"$prints/list"
  awk 'seen[$1]++' "$prints/list" | remove
  gsh assert check true
)
