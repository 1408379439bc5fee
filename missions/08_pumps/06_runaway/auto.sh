(
  parent=$(ps -o ppid= -p "$(pgrep -o -s 0 -x "$(gettext "rattle")")" | tr -d ' ')
  kill -9 "$parent"
  wait_for machine_is gone "$parent"
  pkill -s 0 -x "$(gettext "rattle")"
  wait_for machine_is gone "$(gettext "rattle")"
)
gsh check
