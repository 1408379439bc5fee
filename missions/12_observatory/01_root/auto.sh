cd "/tmp/$(gettext "Clouds")"
mv ./*/"$(gettext "chart")" "$(place Keep/Observatory)"
cd "$(place Keep/Observatory)"
gsh check <<END
$(pwd)
END
