gsh assert check false

# Only asked.
pkill -s 0 -x "$(gettext "valve")"
wait_for noted asked
gsh assert check false

# Never asked.
pkill -KILL -s 0 -x "$(gettext "valve")"
wait_for machine_is gone "$(gettext "valve")"
gsh assert check false

pkill -s 0 -x "$(gettext "valve")"
wait_for noted asked
pkill -KILL -s 0 -x "$(gettext "valve")"
wait_for machine_is gone "$(gettext "valve")"
gsh assert check true
