# Checks of files that the player reads and writes. scene.sh sources it.

# remember FILE...: keeps a copy of each, for expect_intact.
remember() { cp -- "$@" "$SCENE/things/"; }

# expect_intact FILE...: the player has only read them.
expect_intact() {
  for file; do
    is_thing "$file" || spoil %s "$(remark lost "${file##*/}")"
  done
}

# expect_written FILE: the player has saved something there.
expect_written() {
  [ ! -d "$1" ] || fail %s "$(remark directory "${1##*/}" "$(shown "${1%/*}")")"
  [ -e "$1" ] || fail %s "$(remark unwritten "${1##*/}" "$(shown "${1%/*}")")"
  [ -s "$1" ] || fail %s "$(remark empty "${1##*/}" "$(shown "${1%/*}")")"
}

# same_lines FILE: whether the input has the lines of FILE, in any order.
same_lines() { [ "$(sort | grep .)" = "$(sort "$1" | grep .)" ]; }

# stray_line FILE OTHER: the first line of FILE that OTHER lacks; fails if there is none.
stray_line() { grep . "$1" | grep -vxF -f "$2" | sed -n 1p | grep .; }

# expect_script NAME: that file, here, is a script that can be run.
expect_script() {
  expect_written "$PWD/$1"
  head -n 1 "$1" | grep -q '^#! */' || fail %s "$(remark shebang)"
  [ -x "$1" ] || fail %s "$(remark inert "$1")"
  bash -n "$1" || fail %s "$(remark syntax)"
}

# try_script SCRIPT [ARGUMENT...]: runs the player's script, which may never end,
# and shows the start of what it printed. The rest is in $SCENE/output.
try_script() {
  timeout 30 "$@" </dev/null 2>&1 | head -n 200 >"$SCENE/output"
  head -n 12 "$SCENE/output" | sed 's/^/  /'
}
