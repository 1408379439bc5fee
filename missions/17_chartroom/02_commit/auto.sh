cd "$(place Keep/Chartroom)"
git add "$(gettext "buoys")" "$(gettext "depths")" "$(gettext "tides")"
git commit -m "Record the charts"
echo "Bernard D4" >>"$(gettext "buoys")"
git add "$(gettext "buoys")"
git commit -m "Add a buoy"
gsh check
