cd "$(place Shore/Reef)"
# shellcheck disable=SC2046
mv ./*_$(sed 's/.* \([A-G]\) .* \([A-G]\),.* \([0-9]\) .* \([0-9]\)\./[\1\2][\3-\4]/' "$(gettext "chart")") "$(gettext "Channel")"
gsh check
