cd "$(place Village/Clocktower)"
command cat >|"$(gettext "dispatch")" <<END
#!/bin/bash
case "\$1" in
  $(gettext "bill")*) echo $(gettext "stove") ;;
  *.txt) echo $(gettext "desk") ;;
  *.jpg | *.png) echo $(gettext "wall") ;;
  *) echo $(gettext "cellar") ;;
esac
END
gsh check
