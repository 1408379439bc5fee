cd "$(place Keep/Observatory)"
cp "/proc/$(cat "/tmp/$(gettext "dormouse.pid")")/cwd/$(gettext "report")" .
apropos BLAKE2
gsh check <<END
$(b2sum "$(gettext "report")" | cut -c 1-6)
END
