cd "$(place Keep/Chartroom)"
git restore "$(gettext "buoys")" "$(gettext "depths")"
git restore --staged "$(gettext "diary")"
gsh check
