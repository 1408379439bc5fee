cd "$(place Keep/Observatory)"
pwd | gsh assert check false

# Left on the way home.
mv "$(noted hideout)/$(gettext "chart")" "$GSH_HOME/$(gettext "chart")"
pwd | gsh assert check false
rm "$GSH_HOME/$(gettext "chart")"

# Lost.
: >"$(noted hideout)/$(gettext "chart")"
pwd | gsh assert check false

mv "$(noted hideout)/$(gettext "chart")" .
echo "~${PWD#"$GSH_HOME"}" | gsh assert check false

mv "$(noted hideout)/$(gettext "chart")" .
echo "${PWD#"$GSH_HOME"}" | gsh assert check false

mv "$(noted hideout)/$(gettext "chart")" .
echo /tmp | gsh assert check false

cp "$(noted hideout)/$(gettext "chart")" .
echo "$PWD/" | gsh assert check true
