cd "$(place Village/Clocktower)"
command cat >|"$(gettext "engrave")" <<END
#!/bin/bash
if [ \$# -ne 1 ]; then
  echo "$(gettext "Usage:") \$0 $(gettext "FILE")" >&2
  exit 2
fi
if [ ! -f "\$1" ]; then
  echo "\$1: $(gettext "no such file")" >&2
  exit 1
fi
tr a-z A-Z < "\$1"
END
gsh check
