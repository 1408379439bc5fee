cd "$(place Harbour/Shipyard)"
gsh check <<END
$(grep -rn "$(sed 's/.* //' "$(gettext "warning")")" "$(gettext "Boats")" | cut -d : -f 1,2 | tr : '\n')
END
