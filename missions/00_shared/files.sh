# Checks of files that the player reads and writes. scene.sh sources it.

# remember FILE...: keeps a copy of each, for expect_intact.
remember() { cp -- "$@" "$SCENE/things/"; }

# expect_intact FILE...: the player has only read them.
expect_intact() {
  for file; do
    ! is_thing "$file" || continue
    [ ! -f "$file" ] || [ -s "$file" ] || spoil %s "$(remark emptied "${file##*/}")"
    spoil %s "$(remark lost "${file##*/}")"
  done
}

# resembling NAME: the first path on its input whose last part is NAME, give or take
# capitals, spaces, an extension and a typing slip. Fails if there is none.
resembling() {
  awk -F / -v name="$1" '
    function plain(text) { gsub(/ /, "", text); return tolower(text) }
    function distance(a, b,  i, j, d, best) {
      for (i = 0; i <= length(a); i++) for (j = 0; j <= length(b); j++) {
        if (!i || !j) { d[i, j] = i + j; continue }
        best = d[i - 1, j - 1] + (substr(a, i, 1) != substr(b, j, 1))
        if (d[i - 1, j] < best) best = d[i - 1, j] + 1
        if (d[i, j - 1] < best) best = d[i, j - 1] + 1
        d[i, j] = best
      }
      return d[length(a), length(b)]
    }
    BEGIN { name = plain(name); slips = length(name) < 4 ? 0 : length(name) < 6 ? 1 : 2 }
    {
      last = plain($NF)
      if (last == "") next
      found = index(last, name ".") == 1 || index(name, last ".") == 1 ||
        ((length(last) - length(name)) ^ 2 <= slips ^ 2 && distance(last, name) <= slips)
      if (found) { print; exit }
    }
    END { exit !found }'
}

# made f|d|l: the files, directories or links that have been made or changed since
# the scene was laid out, newest first, less those that programs keep for themselves.
made() {
  [ -f "$SCENE/.laid" ] || return 0
  find "$GSH_HOME" -type d -name '.?*' -prune -o -type "$1" -newer "$SCENE/.laid" \
    ! -name .lesshst ! -name .viminfo ! -name '.*.swp' -printf '%T@ %p\n' 2>/dev/null |
    sort -rn | cut -d ' ' -f 2-
}

# mind_misbuilt DIRECTORY: ends the check if it is missing, and the player has made one
# of about that name, there or elsewhere.
mind_misbuilt() {
  [ ! -d "$1" ] || return 0
  set -- "$(made d | resembling "${1##*/}")" "$1"
  [ -z "$1" ] || fail %s "$(remark misbuilt "$(shown "$1")" "$(shown "$2")")"
}

# expect_written FILE: the player has saved something there.
expect_written() {
  [ ! -d "$1" ] || fail %s "$(remark directory "${1##*/}" "$(shown "${1%/*}")")"
  if [ ! -e "$1" ]; then
    set -- "$1" "$(made f | grep -vxF -e "${_written-}" | resembling "${1##*/}")"
    [ -z "$2" ] || fail %s "$(remark missaved "${1##*/}" "$(shown "${1%/*}")" "$(shown "$2")")"
    fail %s "$(remark unwritten "${1##*/}" "$(shown "${1%/*}")")"
  fi
  [ -s "$1" ] || fail %s "$(remark empty "${1##*/}" "$(shown "${1%/*}")")"
  # A file that was asked for is not a slip for the next one.
  _written="${_written-}
$1"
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
