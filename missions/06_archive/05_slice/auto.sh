cd "$(place Keep/Archive)"
tr -cs 0-9 ' ' <"$(gettext "request")" | {
  read -r first last
  head -n "$last" "$(gettext "rules")" | tail -n $((last - first + 1))
} | gsh check
