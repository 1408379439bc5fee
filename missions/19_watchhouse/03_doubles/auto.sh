cd "$(place Village/Watchhouse)"
cksum "$(gettext "Prints")"/*/* | sort | awk 'seen[$1]++' | cut -d ' ' -f 3- | xargs -d '\n' rm
gsh check
