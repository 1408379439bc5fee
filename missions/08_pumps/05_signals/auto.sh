kill "$(pgrep -o -s 0 -x "$(gettext "valve")")"
wait_for noted asked
kill -9 "$(pgrep -o -s 0 -x "$(gettext "valve")")"
wait_for machine_is gone "$(gettext "valve")"
gsh check
