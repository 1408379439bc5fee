cd "$(place Village/Watchhouse)"
(
  . "$MISSION_DIR/recorders.sh"
  disk="$(gettext "Disk")"
  complaint=$(grep -rh '[A-Z]' "$disk" | cut -d ' ' -f 2- | sort | uniq -c | sort -rn | sed -n '1s/^ *[0-9]* //p')
  grep -rlF "$complaint" "$disk" >rubbish
  settings=$(grep -r '^[^#]' "$(gettext "Settings")" | grep -F -f rubbish | cut -d : -f 1)
  end_recorders TERM "${settings##*/}"
  xargs grep -h SOS <rubbish >"$(gettext "calls")"
  xargs rm <rubbish
)
gsh check
