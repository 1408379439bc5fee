_mission_check() (
  . "$MISSION_DIR/../../00_shared/scene.sh"

  file=$(place Village/Post)/$(gettext "addresses")
  left=$(grep -cvxiF -f "$SCENE/stamped" "$SCENE/addresses")

  if [ "$left" != 0 ]; then
    [ -f "$file" ] || spoil %s "$(remark missing "${file##*/}" "$(shown "${file%/*}")")"
    cmp -s "$file" "$SCENE/addresses" ||
      spoil "$(gettext "The addresses have been overwritten. > writes to a file; to read from one, the arrow points the other way.")"
    [ "$left" != 200 ] || [ ! -f "$SCENE/argument" ] ||
      fail "$(gettext "stamp does not open files by itself. Put < before the file's name, and the shell will feed it the lines.")"
    fail "$(gettext "Addresses still without a stamp: %s of 200.")" "$left"
  fi
  grep -qiw Bernard "$SCENE/stamped" ||
    fail "$(gettext "Bernard is not on the list, and would so like a letter. Run stamp alone, type his name, then Enter and Ctrl-D.")"
)
_mission_check
