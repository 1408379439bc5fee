cd "$(place Keep/Office)"
sed -i "s/$(awk '{ printf "%s/", $NF }' "$(gettext "notice")")g" "$(gettext "orders")"
gsh check
