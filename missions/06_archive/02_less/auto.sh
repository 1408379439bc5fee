cd "$(place Keep/Archive)"
# grep stands in for the search in less.
# shellcheck disable=SC2059
mv "$(gettext "Attic")/$(
  grep -A 1 -F "$(printf "$(gettext "I have packed away %s for good.")" "$(gettext "the funnel")")" "$(gettext "diary")" |
    grep -o '[a-z]*_[0-9]*'
)" .
gsh check
