cd "$(place Shore/Wreck)"
(
  damaged=$(sha256sum -c SHA256SUMS | grep FAILED | cut -d : -f 1)
  sum=$(grep "$damaged" SHA256SUMS | cut -c 1-12)
  cp "$(sha256sum "$(gettext "Spares")"/* | grep "^$sum" | cut -c 67-)" "$damaged"
)
gsh check
