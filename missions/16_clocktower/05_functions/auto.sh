cd "$(place Village/Clocktower)"
command cat >|"$(gettext "tune")" <<END
#!/bin/bash
$(gettext "ring")() {
  local i
  for i in \$(seq "\$2"); do
    echo "\$1"
  done
}
for i in 1 2; do
  $(gettext "ring") ding 3
  $(gettext "ring") dong 1
  echo "$(gettext "end of verse") \$i"
done
END
gsh check
