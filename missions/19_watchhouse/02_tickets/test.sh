cd "$(place Village/Watchhouse)"
(
  totals="$(gettext "totals")"
  tickets() { grep '^[0-9]' "$(gettext "tickets.csv")"; }
  clean() { tr -d ' ' | tr 'A-Z;' 'a-z,'; }
  add_up() {
    awk -F , -v crate="${1:-$(head -n 1 "$(gettext "notes")" | tr -cd 0-9)}" '
      { sum[$3] += $4 ~ /kg/ ? $4 : $4 * crate }
      END { for (fish in sum) print toupper(fish) "," sum[fish] " kg" }' | sort -t , -k 2 -rn
  }

  cp "$(gettext "by_pablo")" "$totals"
  gsh assert check false

  tickets | clean | add_up >"$totals"
  gsh assert check false

  tickets | sort -u | clean | add_up >"$totals"
  gsh assert check false

  tickets | clean | sort -u | add_up 1 >"$totals"
  gsh assert check false

  tickets | clean | sort -u | add_up | tac >"$totals"
  gsh assert check false

  tickets | sort -nu | clean | add_up >"$totals"
  gsh assert check true
)
