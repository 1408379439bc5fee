cd "$(place Village/Watchhouse)"
# shellcheck disable=SC2016
(
  day="$(gettext "day")"
  night="$(gettext "night")"
  variables() { noted needed | sed 's/^/export /' >"$night.d/zz"; }
  commands() { echo 'PATH=/usr/bin:$PATH' >"$night.d/zzz"; }

  variables
  gsh assert check false

  commands
  gsh assert check false

  rm "$night.d"/* && cp "$day.d"/* "$night.d"
  gsh assert check false

  variables && echo PATH=/usr/bin >"$night.d/zzz"
  gsh assert check false

  variables && sed -i 's,  \(sort\|head\),  /usr/bin/\1,' "$(gettext "bulletin")"
  gsh assert check false

  variables && commands
  gsh assert check true
)
