cd "$(place Village/Clocktower)"
# shellcheck disable=SC2016
(
  . "$MISSION_DIR/../00_bench/answers.sh"
  script="$(gettext "tune")"
  model=$(
    cat <<END
$(gettext "ring")() {
  local i
  for i in \$(seq "\$2"); do
    echo "\$1"
  done
}
for i in 1 2; do
  $(gettext "ring") ding 3
  $(gettext "ring") dong 1
  echo "$(gettext "end of verse") \$i"
done
END
  )

  vary '/local/d'
  gsh assert check false

  vary '/local/d; 3s/ i / j /'
  gsh assert check false

  vary '1s/^/x/'
  gsh assert check false

  vary '1s/()/(sound, n)/'
  gsh assert check false

  vary 's/$(seq "$2")/1 2 3/'
  gsh assert check false

  vary '6d; $a }'
  gsh assert check false

  vary '2,4d; 5s/.*/yes "$1" | head -n "$2"/; $a exit 0'
  gsh assert check true
)
