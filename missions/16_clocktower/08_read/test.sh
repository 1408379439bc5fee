cd "$(place Village/Clocktower)"
# shellcheck disable=SC2016
(
  . "$MISSION_DIR/../00_bench/answers.sh"
  script="$(gettext "alarm")"
  model=$(
    cat <<END
read -p "$(gettext "Name?") " name
IFS=: read -p "$(gettext "Time?") " h m
echo "\$m \$h \$name"
END
  )

  vary 's/IFS=: //'
  gsh assert check false

  vary '1s/name$/$name/'
  gsh assert check false

  vary '1s/$/ rest/'
  gsh assert check false

  vary 's/$m $h/$h $m/'
  gsh assert check false

  write 'echo $3 $2 $1'
  gsh assert check false

  write 'while true; do read name; echo "Your name, please, and speak up?"; done'
  gsh assert check false

  write 'echo Who?' 'read -r who' 'printf "When? "' 'read -r t' 'echo "${t#*:}" "${t%:*}" "$who"'
  gsh assert check true
)
