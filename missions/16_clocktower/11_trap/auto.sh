cd "$(place Village/Clocktower)"
command cat >|"$(gettext "concert")" <<END
#!/bin/bash
set -e
tmp=\$(mktemp)
trap 'rm -f "\$tmp"' EXIT
sort "\$1" > "\$tmp"
./$(gettext "cuckoo") "\$tmp"
END
gsh check
