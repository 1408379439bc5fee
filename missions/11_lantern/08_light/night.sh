# lay_out_night DIRECTORY COUNT FIRST_NAME: a fleet, a third of it silent, and a barrel of oil.
lay_out_night() {
  rm -rf "$1"
  mkdir "$1"
  word >"$1/oil"
  boats "$2" | sed "s/^/$3 /" >"$1/boats"
  shuffled <"$1/boats" | sed -n "1,$(($2 / 3))p" >"$1/silent"
  grep -vxF -f "$1/silent" "$1/boats" >"$1/answering"
  touch "$1/beams" "$1/flares" "$1/refusals"
}
