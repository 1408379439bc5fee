cd "$(place Village/Clocktower)"
# shellcheck disable=SC2016
(
  . "$MISSION_DIR/../00_bench/answers.sh"
  script="$(gettext "spare")"
  model=$(
    cat <<END
for f in "\$@"; do
  cp "\$f" "\$f.bak"
done
END
  )

  write 'cp "$1" "$1.bak"'
  gsh assert check false

  vary 's/"$@"/$@/'
  gsh assert check false

  vary '2s/"//g'
  gsh assert check false

  vary 's/@/*/'
  gsh assert check false

  vary 's/"$@"/*/'
  gsh assert check false

  vary 's/cp/mv/'
  gsh assert check false

  write 'while [ -n "$1" ]; do cat "$1" >"$1".bak; shift; done'
  gsh assert check true
)
