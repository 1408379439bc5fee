# A script has no keyboard: signals stand in for Ctrl-Z and bg.
echo 12 | samson &
wait_for noted answered
pkill -STOP -s 0 -x samson
wait_for machine_is stopped samson
pkill -CONT -s 0 -x samson
wait_for noted resumed
gsh check
