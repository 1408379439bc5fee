cd "$(place Harbour/Shipyard)"
(
  answer() { printf '%s\n' "$@"; }

  answer "$(gettext "warning")" 1 | gsh assert check false
  answer luna "$(noted line)" | gsh assert check false
  answer "$(noted file)" 2 | gsh assert check false
  answer "$(noted file)" 4821 | gsh assert check false
  answer "$(noted file)" "$(gettext "plank")" | gsh assert check false
  answer "$(find "$(gettext "Boats")" -type f | grep -vF "$(noted file)" | sed -n 1p)" "$(noted line)" | gsh assert check false

  batch=$(sed 's/.* //' "$(gettext "warning")")
  file=$(find . -name '*.txt' -exec grep -l "$batch" {} +)
  answer "$(basename "$file" .txt)" "$(sed -n "/$batch/=" "$file")" | gsh assert check true
)
