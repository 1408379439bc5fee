cd "$(place Village/Watchhouse)"
grep '^[0-9]' "$(gettext "tickets.csv")" | tr -d ' ' | tr 'A-Z;' 'a-z,' | sort -u >clean
awk -F , -v crate="$(head -n 1 "$(gettext "notes")" | tr -cd 0-9)" '
  { sum[$3] += $4 ~ /kg/ ? $4 : $4 * crate }
  END { for (fish in sum) print fish, sum[fish] }' clean | sort -k 2 -rn >"$(gettext "totals")"
gsh check
