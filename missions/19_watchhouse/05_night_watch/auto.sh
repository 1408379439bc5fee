cd "$(place Village/Watchhouse)"
(
  day="$(gettext "day")"
  night="$(gettext "night")"
  for variable in $(gettext "PORT DATUM COUNT UNIT"); do
    sed -i "s/^\(export \)\?$variable=.*/export $("./$day" env | grep "^$variable=")/" "$night.d"/*
  done
  "./$night" which sort head | grep -v '^/usr/bin/' | xargs rm
)
gsh check
