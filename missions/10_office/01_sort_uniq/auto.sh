cd "$(place Keep/Office)"
sort "$(gettext "sightings")" | uniq -c | sort -n | tail -n 1 | gsh check
