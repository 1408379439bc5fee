cd "$(place Harbour/Guild)/$(gettext "book")"
git pull
gsh check <<END
$(sed 's/.* //' "$(gettext "orders")")
END
