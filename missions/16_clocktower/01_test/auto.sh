cd "$(place Village/Clocktower)"
command cat >|"$(gettext "inspect")" <<END
#!/bin/bash
if [ -f "\$1" ]; then
  echo $(gettext "part")
elif [ -d "\$1" ]; then
  echo $(gettext "box")
else
  echo $(gettext "missing")
fi
END
gsh check
