cd "$(place Village/Clocktower)"
# shellcheck disable=SC2016
(
  . "$MISSION_DIR/../00_bench/answers.sh"
  script="$(gettext "concert")"
  model=$(
    cat <<END
set -e
tmp=\$(mktemp)
trap 'rm -f "\$tmp"' EXIT
sort "\$1" > "\$tmp"
./$(gettext "cuckoo") "\$tmp"
END
  )

  vary '3d; $a rm "$tmp"'
  gsh assert check false

  vary '3{h;d}; $G'
  gsh assert check false

  vary 's/$(mktemp)/mktemp/'
  gsh assert check false

  vary "s/'//g"
  gsh assert check false

  vary 's/ -f//; $a rm "$tmp"'
  gsh assert check false

  vary '1d; 3d; $a rm "$tmp"'
  gsh assert check false

  vary '2s/mktemp/mktemp -p ./; 3s/.*/clean() { rm "$tmp"; }; trap clean 0/'
  gsh assert check true
)
