cd "$(place Village/Clocktower)"
# shellcheck disable=SC2016
(
  . "$MISSION_DIR/../00_bench/answers.sh"
  script="$(gettext "oven")"
  model=$(
    cat <<END
total=\$((\$1 * 60 + \$2 + \$3))
echo \$((total / 60)) \$((total % 60))
END
  )

  write 'echo $1 $(($2 + $3))'
  gsh assert check false

  write 'echo $1 $2+$3'
  gsh assert check false

  vary 's/total=/total = /'
  gsh assert check false

  vary 's/((/(/g; s/))/)/g'
  gsh assert check false

  vary 's/%/-/'
  gsh assert check false

  write 'm=$(expr $2 + $3)' 'printf "%02d:%02d\n" $(($1 + m / 60)) $((m % 60))'
  gsh assert check true
)
