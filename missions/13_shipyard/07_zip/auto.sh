cd "$(place Harbour/Shipyard)"
unzip -o "$(gettext "order.zip")"
zip -r "$(gettext "reply.zip")" "$(gettext "Plans")/$(sed 's/.* //' "$(gettext "letter")")"
gsh check
