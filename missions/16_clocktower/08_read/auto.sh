cd "$(place Village/Clocktower)"
command cat >|"$(gettext "alarm")" <<END
#!/bin/bash
read -p "$(gettext "Name?") " name
IFS=: read -p "$(gettext "Time?") " h m
echo "\$m \$h \$name"
END
gsh check
