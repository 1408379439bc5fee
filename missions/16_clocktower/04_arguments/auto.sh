cd "$(place Village/Clocktower)"
command cat >|"$(gettext "spare")" <<END
#!/bin/bash
for f in "\$@"; do
  cp "\$f" "\$f.bak"
done
END
gsh check
