cd "$(place Village/Clocktower)"
# shellcheck disable=SC2016
(
  . "$MISSION_DIR/../00_bench/answers.sh"
  script="$(gettext "bell")"
  model=$(
    cat <<END
if [ "\$1" = $(gettext "sunday") ]; then
  echo $(gettext "hush")
elif [ "\$2" -lt 7 ] || [ "\$2" -gt 21 ]; then
  echo $(gettext "hush")
else
  echo dong
fi
END
  )

  vary 's/-gt/>/'
  gsh assert check false

  vary 's/ = /=/'
  gsh assert check false

  vary 's/ = / -eq /'
  gsh assert check false

  vary 's/-lt/-le/'
  gsh assert check false

  vary 's/||/\&\&/'
  gsh assert check false

  vary 's/"$1"/day/'
  gsh assert check false

  write "[[ \$1 != $(gettext "sunday") ]] && ((\$2 >= 7 && \$2 <= 21)) && echo dong || echo $(gettext "hush")"
  gsh assert check true
)
