(
  pump=$(awk '{ print $NF }' "$(place Keep/Pumps)/$(gettext "report")")
  kill "$(pgrep -s 0 -x "$pump")"
  wait_for machine_is gone "$pump"
)
gsh check
