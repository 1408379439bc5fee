# Only the children.
pkill -s 0 -x "$(gettext "rattle")"
gsh assert check false

# Only the parent.
kill -9 "$(noted runaway)"
wait_for machine_is gone "$(noted runaway)"
gsh assert check false

# Both boilers.
kill -9 "$(noted runaway)" "$(noted sound)"
wait_for machine_is gone "$(gettext "boiler")"
pkill -s 0 -x "$(gettext "rattle")"
gsh assert check false

kill -9 "$(noted runaway)"
wait_for machine_is gone "$(noted runaway)"
pkill -s 0 -x "$(gettext "rattle")"
wait_for machine_is gone "$(gettext "rattle")"
gsh assert check true
