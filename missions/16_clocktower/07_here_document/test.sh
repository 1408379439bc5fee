cd "$(place Village/Clocktower)"
# shellcheck disable=SC2016
(
  . "$MISSION_DIR/../00_bench/answers.sh"
  script="$(gettext "invite")"
  model=$(
    cat <<END
cat <<EOF
$(sed "s/$(gettext "NAME")/\$1/; s/$(gettext "HOUR")/\$2/; s/[\$]5/\\\\&/" "$(gettext "letter")")
EOF
END
  )

  vary 's/\\//'
  gsh assert check false

  vary '1s/EOF/"EOF"/'
  gsh assert check false

  vary '1s/cat/echo/'
  gsh assert check false

  vary '$s/^/ /'
  gsh assert check false

  vary 's/$1/"$1"/'
  gsh assert check false

  vary '1s/<</</'
  gsh assert check false

  vary '1s/.*/sed "s,@1,$1,; s,@2,$2," <<"EOF"/; 2,$s/[$]\([12]\)/@\1/; s/\\//'
  gsh assert check true
)
