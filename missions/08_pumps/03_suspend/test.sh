# Ended before he had his answer.
samson </dev/null
gsh assert check false

# Never paused.
echo 12 | samson &
wait_for noted answered
gsh assert check false

# Left paused.
echo 12 | samson &
wait_for noted answered
kill -STOP "$!"
wait_for machine_is stopped samson
gsh assert check false

echo 12 | samson &
wait_for noted answered
kill -STOP "$!"
wait_for machine_is stopped samson
kill -CONT "$!"
wait_for noted resumed
gsh assert check true
