cd "$(place Village/Clocktower)"
command cat >|"$(gettext "tidy")" <<END
#!/bin/bash
set -e
cd "\$1"
cp *.log $(gettext "Old")/
rm *.log
echo "$(gettext "All tidy!")"
END
gsh check
