cd "$(place Village/Clocktower)"
# shellcheck disable=SC2016
(
  . "$MISSION_DIR/../00_bench/answers.sh"
  script="$(gettext "dispatch")"
  model=$(
    cat <<END
case "\$1" in
  $(gettext "bill")*) echo $(gettext "stove") ;;
  *.txt) echo $(gettext "desk") ;;
  *.jpg | *.png) echo $(gettext "wall") ;;
  *) echo $(gettext "cellar") ;;
esac
END
  )

  vary '2{h;d}; 4G'
  gsh assert check false

  vary 's/;;/;/'
  gsh assert check false

  vary 's/[*].png/.png/'
  gsh assert check false

  vary 's/[*].jpg/"&"/'
  gsh assert check false

  vary 5d
  gsh assert check false

  vary "4s/ | [*].png//; 4a *.png) echo $(gettext "wall") ;;"
  gsh assert check true
)
