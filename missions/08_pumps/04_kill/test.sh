gsh assert check false

# A sound pump as well.
pkill -s 0 -x "$(noted leaking)|$(noted sound | tail -n 1)"
wait_for machine_is gone "$(noted sound | tail -n 1)"
gsh assert check false

pkill -STOP -s 0 -x "$(noted leaking)"
gsh assert check false

pkill -s 0 -x "$(noted leaking)"
wait_for machine_is gone "$(noted leaking)"
gsh assert check true
