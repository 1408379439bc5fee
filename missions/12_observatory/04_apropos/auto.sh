cd "$(place Keep/Observatory)"
apropos reverse
apropos decode
gsh check <<END
$(rev "$(gettext "telegram")" | base64 -d | sed 's/.* //')
END
