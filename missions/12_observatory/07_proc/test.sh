cd "$(place Keep/Observatory)"
(
  report="$(gettext "report")"
  number() { cat "/tmp/$(gettext "dormouse.pid")"; }
  hammock() { readlink "/proc/$(number)/cwd"; }

  b2sum "$(hammock)/$report" | gsh assert check false

  cp "$(hammock)/../$(noted hammocks | grep -vx "$(basename "$(hammock)")" | head -n 1)/$report" .
  b2sum "$report" | gsh assert check false

  cp "$(hammock)/$report" .
  md5sum "$report" | gsh assert check false

  cp "$(hammock)/$report" .
  b2sum "$report" | cut -c 1 | gsh assert check false

  mv "$(hammock)" .
  gsh assert check false </dev/null

  # As in a resumed game, the dormouse is gone and its scene is not.
  before=$(hammock)
  kill -KILL "$(number)"
  echo "$$" >"$GSH_TMP/dormouse"
  mission_source "$MISSION_DIR/init.sh"
  gsh assert [ "$(hammock)" = "$before" ]

  mv "$(hammock)/$report" .
  b2sum "$report" | gsh assert check true
)
