# A script has no keyboard: signals stand in for Ctrl-Z and bg.
echo 12 | samson &
wait_for noted answered
kill -STOP "$!"
wait_for machine_is stopped samson
kill -CONT "$!"
wait_for noted resumed
gsh check
