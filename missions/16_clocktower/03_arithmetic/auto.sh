cd "$(place Village/Clocktower)"
command cat >|"$(gettext "oven")" <<END
#!/bin/bash
total=\$((\$1 * 60 + \$2 + \$3))
echo \$((total / 60)) \$((total % 60))
END
gsh check
