cd "$(place Village/Watchhouse)"
(
  number=$(grep -o '[0-9]\{4\}' "$(gettext "report")")
  grep -lw "$number" "$(gettext "Statements")"/* | xargs grep -L Pablo | xargs tail -qn 1 >clues
  size=$(grep -v '[0-9]:' clues | tr -cd 0-9)
  door=$(cut -d , -f 2 "$(gettext "doors")" | sed 1d | grep -ow -f - clues)
  sail=$(cut -d , -f 2 "$(gettext "boats")" | sed 1d | grep -ow -f - clues)
  grep -o '[0-9][0-9]:[0-9][0-9]' clues >hours

  awk -F , -v door="$door" -v from="$(head -n 1 hours)" -v to="$(tail -n 1 hours)" \
    '$2 == door && $1 > from && $1 < to { print $3 }' "$(gettext "doors")" >used
  grep -f used "$(gettext "keys")" | cut -d , -f 2 | sort >entered
  grep ",$sail," "$(gettext "boats")" | cut -d , -f 3 | sort | comm -12 - entered >both
  grep -f both "$(gettext "residents")" | grep ",$size\$" | cut -d , -f 2 | while read -r first last; do
    grep -qi "$last, $first" "$(gettext "choir")" || echo "$first $last"
  done >thief
)
gsh check <thief
