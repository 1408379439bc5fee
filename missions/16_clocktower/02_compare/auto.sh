cd "$(place Village/Clocktower)"
command cat >|"$(gettext "bell")" <<END
#!/bin/bash
if [ "\$1" = $(gettext "sunday") ]; then
  echo $(gettext "hush")
elif [ "\$2" -lt 7 ] || [ "\$2" -gt 21 ]; then
  echo $(gettext "hush")
else
  echo dong
fi
END
gsh check
