gsh assert check false

# No lookout.
castor &
pollux &
wait_for noted castor
wait_for noted pollux
gsh assert check false

# One pump is paused.
castor &
pollux &
xeyes &
wait_for noted castor
wait_for noted pollux
wait_for machine_is running xeyes
pkill -STOP -s 0 -x castor
wait_for machine_is stopped castor
gsh assert check false

castor &
pollux &
xeyes &
wait_for noted castor
wait_for noted pollux
wait_for machine_is running xeyes
gsh assert check true
