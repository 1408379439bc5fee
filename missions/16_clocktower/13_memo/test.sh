cd "$(place Village/Clocktower)"
# shellcheck disable=SC2016
(
  . "$MISSION_DIR/../00_bench/answers.sh"
  script="memo"
  model=$(
    cat <<END
usage() {
  echo "\$0 $(gettext "add") | $(gettext "list") | $(gettext "drop")"
}
case "\$1" in
  $(gettext "add"))
    shift
    for t in "\$@"; do echo "\$t" >> memo.txt; done
    ;;
  $(gettext "list"))
    if [ -f memo.txt ]; then cat -n memo.txt; fi
    ;;
  $(gettext "drop"))
    if [ "\$2" -gt "\$(wc -l < memo.txt)" ]; then
      echo "\$2 ???" >&2
      exit 1
    fi
    sed -i "\$2 d" memo.txt
    ;;
  *)
    usage >&2
    exit 2
    ;;
esac
END
  )

  vary '/shift/d'
  gsh assert check false

  vary 's/"$@"/$@/'
  gsh assert check false

  vary 's/-gt/-ge/'
  gsh assert check false

  vary 's/sed -i/sed/'
  gsh assert check false

  vary 's/usage >&2/usage/'
  gsh assert check false

  vary '10s/.*/cat -n memo.txt/'
  gsh assert check false

  vary '7s/.*/printf "%s\\n" "$@" >>memo.txt/; 10s/.*/touch memo.txt; while read -r t; do n=$((n + 1)); echo "$n. $t"; done <memo.txt/'
  gsh assert check true
)
