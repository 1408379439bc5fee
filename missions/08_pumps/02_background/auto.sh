castor &
pollux &
xeyes &
wait_for machine_is running castor
wait_for machine_is running pollux
wait_for machine_is running xeyes
gsh check
