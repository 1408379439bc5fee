cd "$(place Village/Clocktower)"
# shellcheck disable=SC2016
(
  . "$MISSION_DIR/../00_bench/answers.sh"
  script="$(gettext "weigh")"
  model=$(
    cat <<END
$(gettext "total")=0
max=0
while read -r kg $(gettext "name"); do
  $(gettext "total")=\$(($(gettext "total") + kg))
  if [ "\$kg" -gt "\$max" ]; then
    max=\$kg
    $(gettext "heaviest")=\$$(gettext "name")
  fi
done < "\$1"
echo "\$$(gettext "total")"
echo "\$$(gettext "heaviest")"
END
  )

  echo 'set -x' >>"$script"
  gsh assert check false

  vary 's/-gt/-lt/'
  gsh assert check false

  vary '7s/[$]//'
  gsh assert check false

  vary 's/-gt/>/'
  gsh assert check false

  vary '6d'
  gsh assert check false

  vary '1i set -x'
  gsh assert check true

  write "awk '{ s += \$1 } END { print s }' \"\$1\"" 'sort -n "$1" | tail -n 1 | cut -d " " -f 2'
  gsh assert check true
)
