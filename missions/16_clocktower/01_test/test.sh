cd "$(place Village/Clocktower)"
# shellcheck disable=SC2016
(
  . "$MISSION_DIR/../00_bench/answers.sh"
  script="$(gettext "inspect")"
  model=$(
    cat <<END
if [ -f "\$1" ]; then
  echo $(gettext "part")
elif [ -d "\$1" ]; then
  echo $(gettext "box")
else
  echo $(gettext "missing")
fi
END
  )

  gsh assert check false

  rm "$script"
  gsh assert check false

  vary 's/\[ /[/'
  gsh assert check false

  vary 's/"//g'
  gsh assert check false

  vary 's/-f/-e/'
  gsh assert check false

  vary 's/; then/ then/'
  gsh assert check false

  vary 's/$1/$name/; 1i read name'
  gsh assert check false

  write 'yes'
  gsh assert check false

  write 'test -e "$1" ||'" echo $(gettext "missing")" 'test -d "$1" &&'" echo $(gettext "box")" '[[ -f $1 ]] &&'" echo $(gettext "part")"
  gsh assert check true
)
