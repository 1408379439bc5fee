cd "$(place Keep/Study)"
gsh check <<EOF
$(
  # shellcheck disable=SC2046 # The day, the month and the year.
  set -- $(grep -o '[0-9][0-9]*' "$(gettext "almanac")")
  # Each of cal's columns is three characters wide.
  cal "$2" "$3" | awk -v day="$1" '
    NR == 2 { names = $0 }
    NR > 2 { for (i = 1; i < 21; i += 3) if (substr($0, i, 2) + 0 == day) print substr(names, i, 2) }'
)
EOF
