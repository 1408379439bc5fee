cd "$(place Village/Clocktower)"
# shellcheck disable=SC2016
(
  . "$MISSION_DIR/../00_bench/answers.sh"
  script="$(gettext "engrave")"
  model=$(
    cat <<END
if [ \$# -ne 1 ]; then
  echo "$(gettext "Usage:") \$0 $(gettext "FILE")" >&2
  exit 2
fi
if [ ! -f "\$1" ]; then
  echo "\$1: $(gettext "no such file")" >&2
  exit 1
fi
tr a-z A-Z < "\$1"
END
  )

  vary 's/ >&2//'
  gsh assert check false

  vary 's/>&2/>2/'
  gsh assert check false

  vary 's/-ne 1/-eq 0/'
  gsh assert check false

  vary 's/exit ./exit/'
  gsh assert check false

  vary '5,8d'
  gsh assert check false

  vary 's/! //'
  gsh assert check false

  write 'die() { echo "$2" 1>&2; exit "$1"; }' '(($# == 1)) || die 2 "One file, please."' 'test -f "$1" || die 1 "No $1."' 'cat "$1" | tr a-z A-Z'
  gsh assert check true
)
