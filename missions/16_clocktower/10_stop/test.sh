cd "$(place Village/Clocktower)"
# shellcheck disable=SC2016
(
  . "$MISSION_DIR/../00_bench/answers.sh"
  script="$(gettext "tidy")"
  model=$(
    cat <<END
set -e
cd "\$1"
cp *.log $(gettext "Old")/
rm *.log
echo "$(gettext "All tidy!")"
END
  )

  vary '1d; $a set -e'
  gsh assert check false

  vary '1d; 2s/$/ || exit 1/'
  gsh assert check false

  vary '1d; 3s/$/ || exit 1/'
  gsh assert check false

  vary '1d; 2,3s/$/ || exit 0/'
  gsh assert check false

  vary '1d; 2,3s/$/; exit 1/'
  gsh assert check false

  vary '1d; 2s/$/ || exit 1/; 3s/$/ | exit 1/'
  gsh assert check false

  vary '2,3s/$/ || echo oops/'
  gsh assert check false

  vary '1d; 2,4s/$/ || exit 1/'
  gsh assert check true
)
