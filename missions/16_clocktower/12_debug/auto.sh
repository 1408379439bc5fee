cd "$(place Village/Clocktower)"
command cat >|"$(gettext "weigh")" <<END
#!/bin/bash
$(gettext "total")=0
max=0
while read -r kg $(gettext "name"); do
  $(gettext "total")=\$(($(gettext "total") + kg))
  if [ "\$kg" -gt "\$max" ]; then
    max=\$kg
    $(gettext "heaviest")=\$$(gettext "name")
  fi
done < "\$1"
echo "\$$(gettext "total")"
echo "\$$(gettext "heaviest")"
END
gsh check
