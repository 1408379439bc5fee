# shellcheck shell=bash
cd "$(place Keep/Observatory)"
dome "$(dome --help | grep -F "$(gettext "open the dome")" | grep -o -e '--[a-z]*')"
gsh check < <(
  phrase=$(tail -n 1 "$(gettext "riddle")" | cut -c 3-)
  while read -r name; do
    [ "$(type -t "$name")" = builtin ] || continue
    echo "$name"
    help "$name" | grep -F "$phrase" | awk '{ print $1 }'
  done <"$(gettext "riddle")"
)
