# hatch BEFORE EACH: writes the cuckoo here, with a command to run first, and one after each song.
hatch() {
  cuckoo="$(gettext "cuckoo")"
  cat >"$cuckoo" <<END
#!/bin/bash
$1
if [ ! -s "\$1" ]; then
  echo "$(gettext "The cuckoo has nothing to sing, and slams its door.")" >&2
  exit 1
fi
while read -r line; do
  echo "~ \$line ~"
  $2
done < "\$1"
END
  chmod +x "$cuckoo"
}
