cd "$(place Harbour/Guild)/$(gettext "book")"
gsh check <<END
$(git show -s --format=%s "$(git blame "$(gettext "depths")" | grep Medusa | cut -d ' ' -f 1)" | sed 's/.* //')
END
