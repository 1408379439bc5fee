cd "$(place Village/Clocktower)"
command cat >|"memo" <<END
#!/bin/bash
usage() {
  echo "\$0 $(gettext "add") | $(gettext "list") | $(gettext "drop")"
}
case "\$1" in
  $(gettext "add"))
    shift
    for t in "\$@"; do echo "\$t" >> memo.txt; done
    ;;
  $(gettext "list"))
    if [ -f memo.txt ]; then cat -n memo.txt; fi
    ;;
  $(gettext "drop"))
    if [ "\$2" -gt "\$(wc -l < memo.txt)" ]; then
      echo "\$2 ???" >&2
      exit 1
    fi
    sed -i "\$2 d" memo.txt
    ;;
  *)
    usage >&2
    exit 2
    ;;
esac
END
gsh check
